package org.tauforge.experiments.cli;

import picocli.CommandLine.Command;

@Command(hidden = true)
final class SurfaceCommand {}
