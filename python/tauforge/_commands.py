"""The package's functions. Do not edit: packaging/generate writes this from packaging/functions.toml."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import pandas as pd

from ._calling import Name, Number, Table, Tests, Value, Values, command
from ._definition import Definition
from ._result import Result


@command
def critical_values(
    tests: Tests,
    *,
    grid: Table | None = None,
    T: Values | None = None,
    N: Values | None = None,
    process: Values | None = None,
    burn_in: Values | None = None,
    critical_values: Values | None = None,
    null_process: Value | None = None,
    versus: Value | None = None,
    true_value: Value | None = None,
    save_statistics: Name | None = None,
    replay: Number | None = None,
    levels: Values | None = None,
    define: Values | Table | None = None,
    plugin: Values | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    target_se: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    title: Value | None = None,
    style: Value | None = None,
    label: Value | None = None,
    x_axis: Value | None = None,
    rows: Values | None = None,
    columns: Values | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Simulate the critical values of tests, each a name or a call such as ``"fsollis(k=1..5)"``.

    >>> result = tf.critical_values(["kss", "adf(det=trend)"], T=[50, 100], levels=0.05, replications=2000)

    Keyword Args:
        grid: A grid variable, such as a parameter of the equations: theta=0.01,0.1.
        T: Sample sizes: 50,100,200 or 50..500:50. The default is 100.
        N: Series in a panel (10 by default) or a system (2).
        process: A named process, as in 'estar(theta=[0.01,0.1])'; equations; or @file. The default is the test's null.
            A list gives several, each perhaps after a label: 'MA errors: random-walk(ma=-0.5)'.
        burn_in: Periods to run and drop before t = 1.
        critical_values: For size and power: simulated (the default), size-adjusted, asymptotic, finite-T, bootstrap,
            'bootstrap(method=auto, resamples=199)', a list of those, or a number for each level.
        null_process: The process that those critical values are simulated from.
        versus: For size and power: also give each other test's rate less this one's, with its standard error.
        true_value: For moments: what the statistic estimates, such as rho or 0.5*T. Adds its bias and rmse.
        save_statistics: Write every replication's statistics to this CSV file.
        replay: Run replication N alone, and print its statistics.
        levels: By default 0.01,0.05,0.10 for critical values and 0.05 for rates.
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        target_se: Run until each figure's standard error, on data each p-value's, is this small. ``replications`` is
            then a cap.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        title: The table's title.
        style: journal gives printed names and symbols, the best test in bold, and the standard errors in a note. The
            default is plain.
        label: The table's label in LaTeX, such as tab:power.
        x_axis: The variable to plot the figures against, such as T or theta.
        rows: The keys that label the rows of a study's table.
        columns: The keys that label its columns.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def size(
    tests: Tests,
    *,
    grid: Table | None = None,
    T: Values | None = None,
    N: Values | None = None,
    process: Values | None = None,
    burn_in: Values | None = None,
    critical_values: Values | None = None,
    null_process: Value | None = None,
    versus: Value | None = None,
    true_value: Value | None = None,
    save_statistics: Name | None = None,
    replay: Number | None = None,
    levels: Values | None = None,
    define: Values | Table | None = None,
    plugin: Values | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    target_se: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    title: Value | None = None,
    style: Value | None = None,
    label: Value | None = None,
    x_axis: Value | None = None,
    rows: Values | None = None,
    columns: Values | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Simulate how often tests reject a true null.

    >>> result = tf.size("adf(lags=aic)", process="random-walk(ma=-0.5)", T=100, replications=2000)

    Keyword Args:
        grid: A grid variable, such as a parameter of the equations: theta=0.01,0.1.
        T: Sample sizes: 50,100,200 or 50..500:50. The default is 100.
        N: Series in a panel (10 by default) or a system (2).
        process: A named process, as in 'estar(theta=[0.01,0.1])'; equations; or @file. The default is the test's null.
            A list gives several, each perhaps after a label: 'MA errors: random-walk(ma=-0.5)'.
        burn_in: Periods to run and drop before t = 1.
        critical_values: For size and power: simulated (the default), size-adjusted, asymptotic, finite-T, bootstrap,
            'bootstrap(method=auto, resamples=199)', a list of those, or a number for each level.
        null_process: The process that those critical values are simulated from.
        versus: For size and power: also give each other test's rate less this one's, with its standard error.
        true_value: For moments: what the statistic estimates, such as rho or 0.5*T. Adds its bias and rmse.
        save_statistics: Write every replication's statistics to this CSV file.
        replay: Run replication N alone, and print its statistics.
        levels: By default 0.01,0.05,0.10 for critical values and 0.05 for rates.
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        target_se: Run until each figure's standard error, on data each p-value's, is this small. ``replications`` is
            then a cap.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        title: The table's title.
        style: journal gives printed names and symbols, the best test in bold, and the standard errors in a note. The
            default is plain.
        label: The table's label in LaTeX, such as tab:power.
        x_axis: The variable to plot the figures against, such as T or theta.
        rows: The keys that label the rows of a study's table.
        columns: The keys that label its columns.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def power(
    tests: Tests,
    *,
    grid: Table | None = None,
    T: Values | None = None,
    N: Values | None = None,
    process: Values | None = None,
    burn_in: Values | None = None,
    critical_values: Values | None = None,
    null_process: Value | None = None,
    versus: Value | None = None,
    true_value: Value | None = None,
    save_statistics: Name | None = None,
    replay: Number | None = None,
    levels: Values | None = None,
    define: Values | Table | None = None,
    plugin: Values | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    target_se: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    title: Value | None = None,
    style: Value | None = None,
    label: Value | None = None,
    x_axis: Value | None = None,
    rows: Values | None = None,
    columns: Values | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Simulate how often tests reject a false null.

    >>> result = tf.power("kss", process="estar(theta=theta)", grid={"theta": [0.01, 0.1]}, replications=2000)

    Keyword Args:
        grid: A grid variable, such as a parameter of the equations: theta=0.01,0.1.
        T: Sample sizes: 50,100,200 or 50..500:50. The default is 100.
        N: Series in a panel (10 by default) or a system (2).
        process: A named process, as in 'estar(theta=[0.01,0.1])'; equations; or @file. The default is the test's null.
            A list gives several, each perhaps after a label: 'MA errors: random-walk(ma=-0.5)'.
        burn_in: Periods to run and drop before t = 1.
        critical_values: For size and power: simulated (the default), size-adjusted, asymptotic, finite-T, bootstrap,
            'bootstrap(method=auto, resamples=199)', a list of those, or a number for each level.
        null_process: The process that those critical values are simulated from.
        versus: For size and power: also give each other test's rate less this one's, with its standard error.
        true_value: For moments: what the statistic estimates, such as rho or 0.5*T. Adds its bias and rmse.
        save_statistics: Write every replication's statistics to this CSV file.
        replay: Run replication N alone, and print its statistics.
        levels: By default 0.01,0.05,0.10 for critical values and 0.05 for rates.
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        target_se: Run until each figure's standard error, on data each p-value's, is this small. ``replications`` is
            then a cap.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        title: The table's title.
        style: journal gives printed names and symbols, the best test in bold, and the standard errors in a note. The
            default is plain.
        label: The table's label in LaTeX, such as tab:power.
        x_axis: The variable to plot the figures against, such as T or theta.
        rows: The keys that label the rows of a study's table.
        columns: The keys that label its columns.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def moments(
    tests: Tests,
    *,
    grid: Table | None = None,
    T: Values | None = None,
    N: Values | None = None,
    process: Values | None = None,
    burn_in: Values | None = None,
    critical_values: Values | None = None,
    null_process: Value | None = None,
    versus: Value | None = None,
    true_value: Value | None = None,
    save_statistics: Name | None = None,
    replay: Number | None = None,
    levels: Values | None = None,
    define: Values | Table | None = None,
    plugin: Values | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    target_se: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    title: Value | None = None,
    style: Value | None = None,
    label: Value | None = None,
    x_axis: Value | None = None,
    rows: Values | None = None,
    columns: Values | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Simulate the mean and variance of statistics or estimates.

    >>> result = tf.moments("adf(det=[constant, trend])", T=[25, 100], replications=2000)

    Keyword Args:
        grid: A grid variable, such as a parameter of the equations: theta=0.01,0.1.
        T: Sample sizes: 50,100,200 or 50..500:50. The default is 100.
        N: Series in a panel (10 by default) or a system (2).
        process: A named process, as in 'estar(theta=[0.01,0.1])'; equations; or @file. The default is the test's null.
            A list gives several, each perhaps after a label: 'MA errors: random-walk(ma=-0.5)'.
        burn_in: Periods to run and drop before t = 1.
        critical_values: For size and power: simulated (the default), size-adjusted, asymptotic, finite-T, bootstrap,
            'bootstrap(method=auto, resamples=199)', a list of those, or a number for each level.
        null_process: The process that those critical values are simulated from.
        versus: For size and power: also give each other test's rate less this one's, with its standard error.
        true_value: For moments: what the statistic estimates, such as rho or 0.5*T. Adds its bias and rmse.
        save_statistics: Write every replication's statistics to this CSV file.
        replay: Run replication N alone, and print its statistics.
        levels: By default 0.01,0.05,0.10 for critical values and 0.05 for rates.
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        target_se: Run until each figure's standard error, on data each p-value's, is this small. ``replications`` is
            then a cap.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        title: The table's title.
        style: journal gives printed names and symbols, the best test in bold, and the standard errors in a note. The
            default is plain.
        label: The table's label in LaTeX, such as tab:power.
        x_axis: The variable to plot the figures against, such as T or theta.
        rows: The keys that label the rows of a study's table.
        columns: The keys that label its columns.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def evaluate(
    test: Tests,
    against: Tests | None = None,
    *,
    grid: Table | None = None,
    T: Values | None = None,
    N: Values | None = None,
    process: Values | None = None,
    null_process: Value | None = None,
    levels: Values | None = None,
    define: Values | Table | None = None,
    plugin: Values | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    title: Value | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Run the whole Monte Carlo study of one test: critical values, size, and power beside its rivals'.

    >>> result = tf.evaluate("kss", against="adf", T=50, replications=200)

    Keyword Args:
        grid: A parameter of the alternatives: theta=0.01,0.1.
        T: The sample sizes of the critical values, the size and the power.
        N: Series in a panel or a system.
        process: An alternative in place of the standard ones, as for power. A list gives several.
        null_process: The process that gives the critical values for power.
        levels: By default 0.01,0.05,0.10 for critical values and 0.05 for rates.
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        title: The table's title.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def test(
    data: Any,
    tests: Tests | None = None,
    *,
    column: Values | None = None,
    from_: Value | None = None,
    to: Value | None = None,
    log: bool | None = None,
    diff: int | None = None,
    close_gaps: bool | None = None,
    missing: Values | None = None,
    decimal: Value | None = None,
    separator: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    header: Value | None = None,
    date_column: Value | None = None,
    date_order: Value | None = None,
    unit_column: Value | None = None,
    bootstrap: Value | None = None,
    checks: Value | None = None,
    asymptotic: bool | None = None,
    differences: Number | None = None,
    adjust: Value | None = None,
    details: bool | None = None,
    summary: bool | None = None,
    levels: Values | None = None,
    define: Values | Table | None = None,
    plugin: Values | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    target_se: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    title: Value | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Test data, with p-values simulated for their exact size. With no tests, it takes adf, kpss and kss.

    The data are a pandas Series or DataFrame, an array with a column for each series, or a file's path.
    ``replications=0`` gives the statistics alone.

    >>> result = tf.test(y, ["adf(det=trend)", "kss"], replications=2000)

    Keyword Args:
        column: Columns by name or number, as in usd,eur or 'diff(log(gdp))'. By default all that hold numbers.
        from_: The first date to use, such as 1990 or 2006Q3.
        to: The last date to use.
        log: Take natural logarithms.
        diff: Take differences, after ``log``. Give 2 for second differences.
        close_gaps: Drop what is missing inside a series, such as holidays.
        missing: A code for a missing value, or none. Codes such as -99.99 are usually detected.
        decimal: point or comma. This and the next seven are usually detected.
        separator: A character, or tab, space or none.
        encoding: Such as utf-8 or windows-1254.
        sheet: A workbook's sheet, by name or number.
        header: The row that names the columns, or none.
        date_column: The column of dates, or none.
        date_order: dmy or mdy, for dates such as 01/02/2006.
        unit_column: The column that names a long panel's units, or none.
        bootstrap: auto for serial correlation, changing variance and drift; residual-wild, sieve, wild,
            'wild(order=2)', another that 'tauforge show TEST' lists, or none.
        checks: none: do not look for a drift, a changing variance or the like, nor add robust p-values. The default is
            auto.
        asymptotic: Also give asymptotic p-values, where a test has them.
        differences: 1 also tests the first differences, and 2 the second; adds the order of integration. The default is
            0.
        adjust: holm, fdr or stepdown: adjust p-values across the series, or a panel's units. none gives the units'
            p-values alone.
        details: Also show the regression behind each test.
        summary: Print only the summary: series down, tests across.
        levels: The levels of the critical values; by default 0.01,0.05,0.10.
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        target_se: Run until each figure's standard error, on data each p-value's, is this small. ``replications`` is
            then a cap.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        title: The table's title.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def diagnose(
    data: Any,
    *,
    column: Values | None = None,
    from_: Value | None = None,
    to: Value | None = None,
    log: bool | None = None,
    diff: int | None = None,
    close_gaps: bool | None = None,
    missing: Values | None = None,
    decimal: Value | None = None,
    separator: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    header: Value | None = None,
    date_column: Value | None = None,
    date_order: Value | None = None,
    unit_column: Value | None = None,
    bootstrap: Value | None = None,
    checks: Value | None = None,
    det: Value | None = None,
    lags: Value | None = None,
    level: Number | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    target_se: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Test data, as ``test`` takes them, for linearity and then for a unit root, and say which results apply.

    >>> result = tf.diagnose(y, lags=1, replications=200)

    Keyword Args:
        column: Columns by name or number, as in usd,eur or 'diff(log(gdp))'. By default all that hold numbers.
        from_: The first date to use, such as 1990 or 2006Q3.
        to: The last date to use.
        log: Take natural logarithms.
        diff: Take differences, after ``log``. Give 2 for second differences.
        close_gaps: Drop what is missing inside a series, such as holidays.
        missing: A code for a missing value, or none. Codes such as -99.99 are usually detected.
        decimal: point or comma. This and the next seven are usually detected.
        separator: A character, or tab, space or none.
        encoding: Such as utf-8 or windows-1254.
        sheet: A workbook's sheet, by name or number.
        header: The row that names the columns, or none.
        date_column: The column of dates, or none.
        date_order: dmy or mdy, for dates such as 01/02/2006.
        unit_column: The column that names a long panel's units, or none.
        bootstrap: auto to bootstrap every test, whatever the checks find; or sieve, wild and the like.
        checks: none: do not look for a drift, a changing variance or the like, nor add robust p-values. The default is
            auto.
        det: constant or trend; auto takes a trend for each series that has one. The default is auto.
        lags: Lagged differences: a number, or a criterion. The default is aic.
        level: The level of every decision. The default is 0.05.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        target_se: Run until each figure's standard error, on data each p-value's, is this small. ``replications`` is
            then a cap.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def persistence(
    data: Any,
    *,
    column: Values | None = None,
    from_: Value | None = None,
    to: Value | None = None,
    log: bool | None = None,
    diff: int | None = None,
    close_gaps: bool | None = None,
    missing: Values | None = None,
    decimal: Value | None = None,
    separator: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    header: Value | None = None,
    date_column: Value | None = None,
    date_order: Value | None = None,
    unit_column: Value | None = None,
    det: Value | None = None,
    confidence: Number | None = None,
    lags: Value | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    title: Value | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Estimate each series' autoregressive root and half-life, median-unbiased and with intervals.

    >>> tf.persistence(y, lags=1, replications=200).to_frame()["estimate"].tolist()
    ['root', 'half_life']

    Keyword Args:
        column: Columns by name or number, as in usd,eur or 'diff(log(gdp))'. By default all that hold numbers.
        from_: The first date to use, such as 1990 or 2006Q3.
        to: The last date to use.
        log: Take natural logarithms.
        diff: Take differences, after ``log``. Give 2 for second differences.
        close_gaps: Drop what is missing inside a series, such as holidays.
        missing: A code for a missing value, or none. Codes such as -99.99 are usually detected.
        decimal: point or comma. This and the next seven are usually detected.
        separator: A character, or tab, space or none.
        encoding: Such as utf-8 or windows-1254.
        sheet: A workbook's sheet, by name or number.
        header: The row that names the columns, or none.
        date_column: The column of dates, or none.
        date_order: dmy or mdy, for dates such as 01/02/2006.
        unit_column: The column that names a long panel's units, or none.
        det: none, constant or trend. The default is constant.
        confidence: The coverage of the intervals. The default is 0.9.
        lags: Lagged differences: a number, or a criterion. The default is aic.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        title: The table's title.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def fit(
    data: Any,
    model: str | None = None,
    *,
    column: Values | None = None,
    from_: Value | None = None,
    to: Value | None = None,
    log: bool | None = None,
    diff: int | None = None,
    close_gaps: bool | None = None,
    missing: Values | None = None,
    decimal: Value | None = None,
    separator: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    header: Value | None = None,
    date_column: Value | None = None,
    date_order: Value | None = None,
    unit_column: Value | None = None,
    zero: Values | None = None,
    holdout: Number | None = None,
    max_iterations: Number | None = None,
    save_process: Name | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Fit a smooth transition model to one series: estar, lstar or mlstar, by default the better of the first two.

    >>> result = tf.fit(y, "lstar(p=2, d=1, c=6)", holdout=0)

    Keyword Args:
        column: Columns by name or number, as in usd,eur or 'diff(log(gdp))'. By default all that hold numbers.
        from_: The first date to use, such as 1990 or 2006Q3.
        to: The last date to use.
        log: Take natural logarithms.
        diff: Take differences, after ``log``. Give 2 for second differences.
        close_gaps: Drop what is missing inside a series, such as holidays.
        missing: A code for a missing value, or none. Codes such as -99.99 are usually detected.
        decimal: point or comma. This and the next seven are usually detected.
        separator: A character, or tab, space or none.
        encoding: Such as utf-8 or windows-1254.
        sheet: A workbook's sheet, by name or number.
        header: The row that names the columns, or none.
        date_column: The column of dates, or none.
        date_order: dmy or mdy, for dates such as 01/02/2006.
        unit_column: The column that names a long panel's units, or none.
        zero: Coefficients to hold at zero, as in mu1,phi1_2.
        holdout: How many last observations to forecast; by default a fifth, or 0 for none.
        max_iterations: For each starting point. The default is 500.
        save_process: Write the fitted model as a process, for ``process`` @FILE.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def run(
    study: Name,
    *,
    tests: Values | None = None,
    grid: Table | None = None,
    T: Values | None = None,
    N: Values | None = None,
    process: Values | None = None,
    burn_in: Values | None = None,
    critical_values: Values | None = None,
    null_process: Value | None = None,
    versus: Value | None = None,
    true_value: Value | None = None,
    save_statistics: Name | None = None,
    replay: Number | None = None,
    as_published: bool | None = None,
    data: Any = None,
    levels: Values | None = None,
    define: Values | Table | None = None,
    plugin: Values | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    target_se: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    title: Value | None = None,
    style: Value | None = None,
    label: Value | None = None,
    x_axis: Value | None = None,
    rows: Values | None = None,
    columns: Values | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
    column: Values | None = None,
    from_: Value | None = None,
    to: Value | None = None,
    log: bool | None = None,
    diff: int | None = None,
    close_gaps: bool | None = None,
    missing: Values | None = None,
    decimal: Value | None = None,
    separator: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    header: Value | None = None,
    date_column: Value | None = None,
    date_order: Value | None = None,
    unit_column: Value | None = None,
    bootstrap: Value | None = None,
    checks: Value | None = None,
    asymptotic: bool | None = None,
    differences: Number | None = None,
    adjust: Value | None = None,
    details: bool | None = None,
    summary: bool | None = None,
    det: Value | None = None,
    lags: Value | None = None,
    level: Number | None = None,
    confidence: Number | None = None,
    model: Value | None = None,
    zero: Values | None = None,
    holdout: Number | None = None,
    max_iterations: Number | None = None,
    save_process: Name | None = None,
    degree: Number | None = None,
    observed: Values | None = None,
    extrapolate: bool | None = None,
    against: Values | None = None,
    paths: Number | None = None,
    replication: Number | None = None,
    null_draws: bool | None = None,
) -> Result:
    """Run a study file, or the built-in study of this id. Settings override its keys.

    >>> result = tf.run("thesis-t04", replications=200)

    Keyword Args:
        tests: Tests, each a name or a call.
        grid: A grid variable, such as a parameter of the equations: theta=0.01,0.1.
        T: Sample sizes: 50,100,200 or 50..500:50. The default is 100.
        N: Series in a panel (10 by default) or a system (2).
        process: A named process, as in 'estar(theta=[0.01,0.1])'; equations; or @file. The default is the test's null.
            A list gives several, each perhaps after a label: 'MA errors: random-walk(ma=-0.5)'.
        burn_in: Periods to run and drop before t = 1.
        critical_values: For size and power: simulated (the default), size-adjusted, asymptotic, finite-T, bootstrap,
            'bootstrap(method=auto, resamples=199)', a list of those, or a number for each level.
        null_process: The process that those critical values are simulated from.
        versus: For size and power: also give each other test's rate less this one's, with its standard error.
        true_value: For moments: what the statistic estimates, such as rho or 0.5*T. Adds its bias and rmse.
        save_statistics: Write every replication's statistics to this CSV file.
        replay: Run replication N alone, and print its statistics.
        as_published: Apply each source's departures, so that the printed figures come back.
        data: The data, if the file states a command on data.
        levels: By default 0.01,0.05,0.10 for critical values and 0.05 for rates.
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        target_se: Run until each figure's standard error, on data each p-value's, is this small. ``replications`` is
            then a cap.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        title: The table's title.
        style: journal gives printed names and symbols, the best test in bold, and the standard errors in a note. The
            default is plain.
        label: The table's label in LaTeX, such as tab:power.
        x_axis: The variable to plot the figures against, such as T or theta.
        rows: The keys that label the rows of a study's table.
        columns: The keys that label its columns.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
        column: Columns by name or number, as in usd,eur or 'diff(log(gdp))'. By default all that hold numbers.
        from_: The first date to use, such as 1990 or 2006Q3.
        to: The last date to use.
        log: Take natural logarithms.
        diff: Take differences, after ``log``. Give 2 for second differences.
        close_gaps: Drop what is missing inside a series, such as holidays.
        missing: A code for a missing value, or none. Codes such as -99.99 are usually detected.
        decimal: point or comma. This and the next seven are usually detected.
        separator: A character, or tab, space or none.
        encoding: Such as utf-8 or windows-1254.
        sheet: A workbook's sheet, by name or number.
        header: The row that names the columns, or none.
        date_column: The column of dates, or none.
        date_order: dmy or mdy, for dates such as 01/02/2006.
        unit_column: The column that names a long panel's units, or none.
        bootstrap: auto for serial correlation, changing variance and drift; residual-wild, sieve, wild,
            'wild(order=2)', another that 'tauforge show TEST' lists, or none.
        checks: none: do not look for a drift, a changing variance or the like, nor add robust p-values. The default is
            auto.
        asymptotic: Also give asymptotic p-values, where a test has them.
        differences: 1 also tests the first differences, and 2 the second; adds the order of integration. The default is
            0.
        adjust: holm, fdr or stepdown: adjust p-values across the series, or a panel's units. none gives the units'
            p-values alone.
        details: Also show the regression behind each test.
        summary: Print only the summary: series down, tests across.
        det: constant or trend; auto takes a trend for each series that has one. The default is auto.
        lags: Lagged differences: a number, or a criterion. The default is aic.
        level: The level of every decision. The default is 0.05.
        confidence: The coverage of the intervals. The default is 0.9.
        model: estar, lstar or mlstar, with the options below; or star, the better of the first two. The default is
            star.
        zero: Coefficients to hold at zero, as in mu1,phi1_2.
        holdout: How many last observations to forecast; by default a fifth, or 0 for none.
        max_iterations: For each starting point. The default is 500.
        save_process: Write the fitted model as a process, for ``process`` @FILE.
        degree: The highest power of 1/T, by default 3.
        observed: With ``from_``: statistics to find p-values of.
        extrapolate: With ``from_``: answer, with a mark, outside the simulated range.
        against: The rivals, as in fsollis,fkruse. By default adf, or kpss or ips, and the test's nearest relatives.
        paths: How many replications. The default is 1.
        replication: The number of the first, from 1: replays any one alone. The default is 1.
        null_draws: Use the draws that critical values are simulated from.
    """


@command
def reproduce(
    tables: Name | Iterable[str],
    *,
    as_published: bool | None = None,
    both: bool | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Simulate published tables again, and judge each printed figure. It takes ids, "all", or a study file.

    >>> result = tf.reproduce("thesis-t04", replications=200)

    Keyword Args:
        as_published: Apply each source's departures, so that the printed figures come back.
        both: Run by default and as published, and count the agreement of each.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def verify(
    folder: Name,
    data: Any = None,
    *,
    from_: Name | None = None,
    plugin: Values | None = None,
    threads: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Simulate the finished run in a folder again, and raise an error that names the first figure to differ.

    Give ``data`` if the run's data have moved, or were not a file.

    >>> result = tf.power("kss", process="estar", replications=200, out=folder / "power")
    >>> tf.verify(folder / "power").to_frame().verdict.tolist()
    ['equal']

    Keyword Args:
        from_: The saved surfaces of a look-up, if they have moved.
        plugin: A jar with tests written in Java.
        threads: By default one for each processor that may be used.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        out: Another folder to keep the work in, so that it can be resumed or sharded.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def generate(
    process: str | None = None,
    *,
    grid: Table | None = None,
    T: Values | None = None,
    N: Values | None = None,
    burn_in: Values | None = None,
    paths: Number | None = None,
    replication: Number | None = None,
    null_draws: bool | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    format: Value | None = None,
    quiet: bool | None = None,
) -> Result:
    """Draw sample paths of a process: the replications that a study with the same seed sees.

    >>> tf.generate("estar(theta=0.1)", T=200, paths=3).to_frame().columns.tolist()
    ['t', 'y_1', 'y_2', 'y_3']

    Keyword Args:
        grid: A parameter of the process.
        T: The length of each path. The default is 100.
        N: The units of a panel. The default is 10.
        burn_in: Periods to run and drop before t = 1.
        paths: How many replications. The default is 1.
        replication: The number of the first, from 1: replays any one alone. The default is 1.
        null_draws: Use the draws that critical values are simulated from.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        format: csv, the only one.
        quiet: Show no progress.
    """


@command
def surface(
    tests: Tests | None = None,
    *,
    grid: Table | None = None,
    T: Values | None = None,
    N: Values | None = None,
    levels: Values | None = None,
    degree: Number | None = None,
    from_: Name | None = None,
    observed: Values | None = None,
    extrapolate: bool | None = None,
    define: Values | Table | None = None,
    plugin: Values | None = None,
    replications: Number | None = None,
    seed: Number | None = None,
    generator: Value | None = None,
    threads: Number | None = None,
    dry_run: bool | None = None,
    shard: Value | None = None,
    title: Value | None = None,
    style: Value | None = None,
    label: Value | None = None,
    format: Value | None = None,
    digits: Number | None = None,
    out: Name | None = None,
    force: bool | None = None,
    quiet: bool | None = None,
) -> Result:
    """Fit response surfaces of critical values in T or, with ``from_``, look values up in saved ones.

    >>> fitted = tf.surface("kss", replications=2000, out=folder / "kss")
    >>> found = tf.surface(from_=folder / "kss", T=137, observed=-3.1)

    Keyword Args:
        grid: A grid variable, such as a parameter of the equations: theta=0.01,0.1.
        T: The sample sizes to simulate, by default twelve from 25 to 1000; or those to look up.
        N: Series in a panel or system; each has its own surface.
        levels: The levels of the critical values; by default 0.01,0.05,0.10.
        degree: The highest power of 1/T, by default 3.
        from_: Simulate nothing: look up the surfaces that ``out`` saved in this folder or file.
        observed: With ``from_``: statistics to find p-values of.
        extrapolate: With ``from_``: answer, with a mark, outside the simulated range.
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
        replications: How many replications, such as 50000 or 1e6.
        seed: The same seed gives the same digits anywhere. The default is 20030101.
        generator: fast draws normal shocks several times as quickly, and gives other digits. The default is standard.
        threads: By default one for each processor that may be used.
        dry_run: Print the plan with a measured estimate of time and memory, and stop.
        shard: Run part I of N into ``out``, for 'tauforge merge'.
        title: The table's title.
        style: journal gives printed names and symbols, the best test in bold, and the standard errors in a note. The
            default is plain.
        label: The table's label in LaTeX, such as tab:power.
        format: text (the default), markdown, csv, json, latex, html; xlsx and docx with ``out``.
        digits: Decimals in tables. By default they follow the standard error.
        out: Also write the tables, results.csv and study.toml there. The same command then resumes.
        force: Replace what the folder of ``out`` holds.
        quiet: Show no progress.
    """


@command
def tests(
    *,
    define: Values | Table | None = None,
    plugin: Values | None = None,
) -> pd.DataFrame:
    """Return the name, family and title of each test, your own included.

    >>> "kss" in tf.tests()["name"].values
    True

    Keyword Args:
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
    """


@command
def describe(
    name: str | Definition,
    *,
    define: Values | Table | None = None,
    plugin: Values | None = None,
) -> str:
    """Describe a test with its options, or give the text of a named process or a built-in study.

    >>> "Kapetanios" in tf.describe("kss")
    True

    Keyword Args:
        define: A test of your own as NAME.tf, or a study file whose own tests can then be named.
        plugin: A jar with tests written in Java.
    """
