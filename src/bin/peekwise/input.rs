//! From the names on the command line to open files.

use std::fs::{self, File, FileType};
use std::io;
use std::iter;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

/// A name to print, and what came of opening it.
pub struct Input {
    pub path: PathBuf,
    pub file: io::Result<File>,
}

impl Input {
    /// The inputs that one argument stands for. Each is opened when its turn comes.
    pub fn expand(path: &Path, recursive: bool) -> Box<dyn Iterator<Item = Self> + '_> {
        let only = |file| Box::new(iter::once(Self { path: path.into(), file }));
        if path.as_os_str() == "-" {
            return only(standard_input());
        }
        match recursive.then(|| fs::metadata(path)) {
            Some(Ok(found)) if found.is_dir() => Box::new(Self::walk(path)),
            Some(Ok(found)) if may_block(found.file_type()) => only(Err(io::Error::other(
                "is a pipe, socket or character device, which -r does not read",
            ))),
            _ => only(File::open(path)),
        }
    }

    /// The regular files under `root`. Links are not followed, so there are no loops.
    fn walk(root: &Path) -> impl Iterator<Item = Self> {
        // Siblings differ only in their names, and whole paths are quicker to compare.
        let by_name = |a: &DirEntry, b: &DirEntry| a.path().as_os_str().cmp(b.path().as_os_str());
        WalkDir::new(root).sort_by(by_name).into_iter().filter_map(move |entry| match entry {
            Ok(entry) if !entry.file_type().is_file() => None,
            Ok(entry) => Some(Self { file: File::open(entry.path()), path: entry.into_path() }),
            Err(error) => Some(Self {
                path: error.path().unwrap_or(root).into(),
                file: Err(error
                    .into_io_error()
                    .unwrap_or_else(|| io::Error::other("is a link loop"))),
            }),
        })
    }
}

/// Why `path` could not be read, in words for its user.
pub fn explain(path: &Path, error: io::Error) -> String {
    // Windows refuses to open a directory at all, and Unix to read one.
    let refusal =
        if cfg!(windows) { io::ErrorKind::PermissionDenied } else { io::ErrorKind::IsADirectory };
    if error.kind() == refusal && path.is_dir() {
        return "is a directory; use -r to name the files in it".into();
    }
    error.to_string()
}

/// As a file, standard input is unbuffered and can seek if it was redirected from one.
fn standard_input() -> io::Result<File> {
    #[cfg(not(windows))]
    let copy = std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned();
    #[cfg(windows)]
    let copy = std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned();
    copy.map(File::from)
}

fn may_block(file_type: FileType) -> bool {
    #[cfg(unix)]
    if std::os::unix::fs::FileTypeExt::is_block_device(&file_type) {
        return false;
    }
    !file_type.is_file()
}
