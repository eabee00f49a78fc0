# Finds Java and the jar.

install_java <- paste(
  "Tauforge needs Java 17 or newer, on the PATH or in JAVA_HOME. Install it from https://adoptium.net, or with",
  "'apt install default-jre' or 'conda install -c conda-forge openjdk'."
)

# The launcher's options, and three that keep Java's own warnings out of the protocol.
java_options <- c(
  "--add-modules=jdk.incubator.vector", "-XX:-UsePerfData",
  "-XX:+DisplayVMOutputToStderr", "-Xlog:disable", "-Xlog:all=warning:stderr"
)

# Each gives way to a user's option that matches its pattern. Java refuses to start with two collectors.
java_defaults <- c(
  "-XX:+UseSerialGC" = "-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC|-XX:(VMOptionsFile|Flags)=|(^| )@",
  "-XX:MaxRAMPercentage=70" = "MaxRAMPercentage"
)
java_variables <- c("TAUFORGE_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")

find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  found <- c(if (nzchar(home)) file.path(home, "bin", c("java", "java.exe")), Sys.which("java"))
  found <- found[file.exists(found)]
  if (length(found) == 0) fail(install_java)
  found[[1]]
}

java_arguments <- function() {
  jar <- Sys.getenv("TAUFORGE_JAR")
  if (!nzchar(jar)) jar <- file.path(system.file(package = "tauforge"), "java", "tauforge.jar")
  if (!file.exists(jar)) fail(paste(jar, "is missing. Install the package again, or name a built jar in TAUFORGE_JAR."))
  extra <- strsplit(trimws(Sys.getenv("TAUFORGE_JAVA_OPTIONS")), "\\s+")[[1]]
  theirs <- paste(Sys.getenv(java_variables), collapse = " ")
  defaults <- names(java_defaults)[!vapply(java_defaults, grepl, NA, theirs)]
  c(java_options, defaults, extra, "-jar", normalizePath(jar), "pipe")
}

# In an ASCII locale, as in cron and containers, Java cannot name a file with any other letter.
java_environment <- function() {
  if (ascii_locale()) c(Sys.getenv()[names(Sys.getenv()) != "LC_ALL"], LC_ALL = "C.UTF-8")
}

ascii_locale <- function() {
  any(grepl("ANSI_X3.4|ASCII", l10n_info()$codeset))
}
