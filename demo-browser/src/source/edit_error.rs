//! The reasons for which a change to a method or a class is refused.

use smalltalk_mvc::tools::TextEncoding;

use super::SyntaxError;

/// Why a change cannot be made. Each is a sentence for the user.
#[derive(Debug, thiserror::Error)]
pub enum EditError {
    /// It is not a well-formed method.
    #[error(transparent)]
    Syntax(#[from] SyntaxError),
    /// It does not start as a method does.
    #[error("The text does not start with a method's name.")]
    NoSelector,
    /// The file's encoding lacks one of its characters.
    #[error("The file's encoding, {0}, has no {1:?}.")]
    Unencodable(TextEncoding, char),
    /// It has the name of another method.
    #[error("There is a method {0} already.")]
    NameTaken(String),
    /// A `FileTree` method needs the first file name, and a file has the second.
    #[error(
        "Its file would be {0}, which differs only in case from {1}. On Windows and macOS those \
         are one file."
    )]
    FileNamesClash(String, String),
    /// A `FileTree` method needs this file name, and a file that holds something else has it.
    #[error("Its file would be {0}, and a file of that name holds something else.")]
    FileNameTaken(String),
    /// The method cannot have that protocol, for this reason.
    #[error("{0}")]
    Protocol(&'static str),
    /// The file has nowhere to put a method of this owner.
    #[error("The file no longer has the block that {0} belongs in.")]
    NoPlace(String),
    /// The method itself would be read as something else.
    #[error("This file's format cannot hold that: it would read back as something else.")]
    ReadsBackOtherwise,
    /// The file is not understood well enough.
    #[error("This file may have been misread, so it is not safe to write into. See its problems.")]
    Misread,
    /// The file would not read back as it should.
    #[error("That would change how the rest of the file is read.")]
    DisturbsFile,
    /// It gives a class another name.
    #[error("{0} cannot be renamed here, since its methods and other code name it too.")]
    RenamesClass(String),
    /// The file's format has no way to hold it, for the reason given.
    #[error("{0}")]
    CannotStore(&'static str),
}
