//! Who may use a file: its owner, group, mode and access control list.

use std::fs::File;
use std::io;

/// Lets exactly those use `new` who may use `old`, or fails.
#[cfg(target_os = "linux")]
pub fn copy(old: &File, new: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    use rustix::fs::{XattrFlags, fgetxattr, fremovexattr, fsetxattr};
    use rustix::io::Errno;

    let metadata = old.metadata()?;
    fchown(new, Some(metadata.uid()), Some(metadata.gid()))?;
    let mut list = vec![0; 1 << 16];
    for name in ["system.posix_acl_access", "system.nfs4_acl"] {
        let copied = match fgetxattr(old, name, &mut list[..]) {
            Ok(length) => fsetxattr(new, name, &list[..length], XattrFlags::empty()),
            // The new file may have inherited one from its folder.
            Err(Errno::NODATA) => fremovexattr(new, name),
            Err(other) => Err(other),
        };
        if !matches!(copied, Err(Errno::NODATA | Errno::NOTSUP)) {
            copied?;
        }
    }
    new.set_permissions(metadata.permissions())
}

/// Safe Rust cannot read this system's access control lists.
#[cfg(not(target_os = "linux"))]
pub fn copy(_old: &File, _new: &File) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}
