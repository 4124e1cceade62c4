//! The `weibull` command.

fn main() -> std::process::ExitCode {
    weibull_cli::run(std::env::args_os())
}
