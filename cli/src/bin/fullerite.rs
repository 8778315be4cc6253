//! The `fullerite` binary.

fn main() -> std::process::ExitCode {
    fullerite::fullerite::main()
}
