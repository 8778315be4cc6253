//! Tells whether two names lead to one file.

use std::fs;
use std::path::{Path, PathBuf};

/// Linux gives up after as many.
const MOST_LINKS: usize = 40;

/// Devices such as /dev/null and terminals have none, since they may be shared.
#[derive(PartialEq, Eq)]
pub enum Identity {
    /// The device and the inode, which hard links share.
    #[cfg(unix)]
    Inode { numbers: (u64, u64), is_pipe: bool },
    /// For a file that does not exist yet, or a system without inodes.
    Path(PathBuf),
}

#[derive(Clone, Copy)]
pub enum Standard {
    Input,
    Output,
    Error,
}

impl Identity {
    pub fn of_path(path: &Path) -> Option<Self> {
        match fs::metadata(path) {
            #[cfg(unix)]
            Ok(metadata) => Self::of_metadata(&metadata),
            _ => Some(Self::Path(resolve(path))),
        }
    }

    #[cfg(unix)]
    pub fn of(stream: Standard) -> Option<Self> {
        use std::io;
        use std::os::fd::AsFd;

        let copy = match stream {
            Standard::Input => io::stdin().as_fd().try_clone_to_owned(),
            Standard::Output => io::stdout().as_fd().try_clone_to_owned(),
            Standard::Error => io::stderr().as_fd().try_clone_to_owned(),
        };
        Self::of_metadata(&fs::File::from(copy.ok()?).metadata().ok()?)
    }

    #[cfg(not(unix))]
    pub fn of(_: Standard) -> Option<Self> {
        None
    }

    #[cfg(unix)]
    fn of_metadata(metadata: &fs::Metadata) -> Option<Self> {
        use std::os::unix::fs::{FileTypeExt, MetadataExt};

        let is_pipe = metadata.file_type().is_fifo();
        let numbers = (metadata.dev(), metadata.ino());
        (is_pipe || metadata.is_file()).then_some(Self::Inode { numbers, is_pipe })
    }

    pub fn is_pipe(&self) -> bool {
        match *self {
            #[cfg(unix)]
            Self::Inode { is_pipe, .. } => is_pipe,
            Self::Path(_) => false,
        }
    }
}

/// The file that a write to `path` would reach, through any links, whether or not it exists.
pub fn resolve(path: &Path) -> PathBuf {
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            break;
        };
        path.pop();
        path.push(target);
    }
    match (path.parent().map(Path::canonicalize), path.file_name()) {
        (Some(Ok(folder)), Some(name)) => folder.join(name),
        _ => path,
    }
}
