//! Fills in the Slurm script.

use std::path::Path;

use anyhow::{Context, Result};

use super::options::PlanOptions;
use crate::state::Job;

const TEMPLATE: &str = include_str!("slurm.sh");

pub fn fill(options: &PlanOptions, job: &Job, folder: &Path) -> Result<String> {
    let program = std::env::current_exe().context("cannot find this program's path")?;
    let folder = folder.canonicalize()?;
    let folder = plain(&folder)?;
    let words = job.words();
    let words = shlex::try_join(words.iter().map(String::as_str))?;
    let throttle = options.throttle.map(|tasks| tasks.to_string());
    let slurm_minutes = (options.time_limit.as_secs_f64() / 60.0).ceil();
    let settings = [
        format!("program={}", quoted(&program)?),
        format!("results={}", shlex::try_quote(folder)?),
        format!("slurm_log={}", shlex::try_quote(&slurm_log(folder))?),
        format!("folder_id={:08x}", crc32fast::hash(folder.as_bytes())),
        format!("shards={}", options.shards.count()),
        format!("threads={}", options.threads),
        format!("memory={}", options.memory),
        format!("throttle={}", throttle.unwrap_or_default()),
        format!("slurm_minutes={slurm_minutes}"),
        format!("working_seconds={}", options.working_time().as_secs_f64()),
        String::new(),
        "# With exec, the SIGTERM of a cancelled task reaches a process that saves.".to_owned(),
        format!("start_run() {{ exec \"$program\" {words} \"$@\"; }}"),
    ];
    Ok(TEMPLATE.replacen("@SETTINGS@", &settings.join("\n"), 1))
}

/// Where Slurm's own messages go, in sbatch's notation. There a `%` is doubled, unless the name
/// has a backslash, which is doubled in its place and turns every `%` into text.
fn slurm_log(folder: &str) -> String {
    match folder.contains('\\') {
        true => format!("{}/logs/slurm.log", folder.replace('\\', "\\\\")),
        false => format!("{}/logs/slurm-%A.log", folder.replace('%', "%%")),
    }
}

/// A path as one word of the shell.
pub fn quoted(path: &Path) -> Result<String> {
    Ok(shlex::try_quote(plain(path)?)?.into_owned())
}

fn plain(path: &Path) -> Result<&str> {
    (path.to_str()).with_context(|| format!("the path {} is not plain text", path.display()))
}

/// Lets whoever may read a regular file run it. `sh` needs no such right, so a failure is no error.
pub fn make_executable(path: &Path) {
    #[cfg(unix)]
    if let Ok(metadata) = path.metadata()
        && metadata.is_file()
    {
        use std::os::unix::fs::PermissionsExt;
        let mode = metadata.permissions().mode();
        std::fs::set_permissions(path, PermissionsExt::from_mode(mode | (mode & 0o444) >> 2)).ok();
    }
}
