<Relationship Id="@ID" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/image" Target="media/@NAME.png"/>
