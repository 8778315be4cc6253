//! The `verify` binary.

fn main() -> std::process::ExitCode {
    fullerite::verify::main()
}
