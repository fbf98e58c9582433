//! Whether a file's name and its content disagree.

use std::path::Path;

use peekwise::Format;

use crate::inspect::Finding;
use crate::report;

/// How the name and the content disagree, if they do.
pub fn mismatch(path: &Path, finding: &Finding) -> Option<String> {
    let extension = path.extension()?.to_str()?;
    let named = Format::from_extension(extension)?;
    let fits = finding.format?.fits_name(path.as_os_str().as_encoded_bytes());
    (!fits).then(|| {
        format!(
            "the name says {}, but the content is {}",
            named.name(),
            report::description(finding)
        )
    })
}
