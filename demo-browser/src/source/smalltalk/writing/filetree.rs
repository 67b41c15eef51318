//! Fills the file of a `FileTree` or Cypress method, and sets the protocol in its head.

use std::path::Path;

use smalltalk_mvc::tools::UnencodableChar;

use super::filetree_folder::{check_name_is_free, class_folder};
use super::{
    EXTENSION_NEEDS_STAR, STAR_NEEDS_EXTENSION, UNCLASSIFIED, check_protocol,
    is_same_but_for_blanks,
};
use crate::source::file_change::Replacement;
use crate::source::lines::end_of_line;
use crate::source::smalltalk::filetree::{Preamble, file_name};
use crate::source::smalltalk::lines::lines;
use crate::source::{Destination, EditError, FileChange, Format, Method, SourceFile};

/// Works out the file of a new method, in the manner of the other files of its class.
pub(in crate::source) fn add(
    destination: &Destination,
    selector: &str,
    text: &str,
) -> Result<(FileChange, Method), EditError> {
    let known = &destination.file;
    let class_folder = class_folder(known.path()).ok_or(EditError::Misread)?;
    let path_on = |side: &str| class_folder.join(side).join(file_name(selector));
    let side = if destination.is_class_side {
        "class"
    } else {
        "instance"
    };
    let path = path_on(side);
    if known.is_on_disk {
        check_name_is_free(&path, selector, None)?;
    }

    let mut example = known.methods().next();
    if example.is_none() && known.is_on_disk {
        let mut files = ["instance", "class"]
            .into_iter()
            .flat_map(|side| SourceFile::read_filetree_side(&path_on(side), known.chosen_encoding));
        example = files.find_map(|file| file.methods().next());
    }
    let protocol = match (destination.protocol.as_str(), &example) {
        ("", Some(example)) if is_extension(&path) => example.protocol(),
        ("", _) => UNCLASSIFIED,
        (protocol, _) => protocol,
    };
    check_protocol(protocol)?;

    let (model, whole) = if let Some(example) = &example {
        (example.file(), text_like(example, protocol, text)?)
    } else {
        check_package(&path, protocol)?;
        (known, known.with_line_ends(&format!("{protocol}\n{text}")))
    };
    let encoding = model.encoding;
    let bytes = encoding
        .encode(&whole)
        .map_err(|UnencodableChar(character)| EditError::Unencodable(encoding, character))?;
    let file = model.with_bytes(&path, bytes);

    let method = file.methods().next().filter(|method| {
        method.protocol() == protocol && is_same_but_for_blanks(&method.text(), text)
    });
    let method = method.ok_or(EditError::ReadsBackOtherwise)?;
    let change = FileChange {
        old: None,
        new: Some(file),
    };
    Ok((change, method))
}

/// Returns the text of a file that has the head and the line ends of the one that holds `example`.
fn text_like(example: &Method, protocol: &str, text: &str) -> Result<String, EditError> {
    let file = example.file();
    let mut whole = file.text[..example.span().start].to_owned();
    let Replacement { span, stored } = reclassifying(example, protocol)?;
    whole.replace_range(span, &stored);
    whole += &file.stored_form(text);
    if file.text.ends_with(['\r', '\n']) && !text.ends_with('\n') {
        whole += &file.line_end();
    }
    Ok(whole)
}

/// Returns what sets the protocol in the first line of the method's file, or in Cypress's comment.
pub(super) fn reclassifying(method: &Method, protocol: &str) -> Result<Replacement, EditError> {
    let file = method.file();
    if protocol.starts_with('*') != method.protocol().starts_with('*') {
        check_package(file.path(), protocol)?;
    }
    if has_cypress_comment(method) && protocol.contains('"') {
        let reason = "This file has its protocol in a comment, which a \" would end.";
        return Err(EditError::Protocol(reason));
    }
    if let Some(span) = Preamble::of(&file.text).protocol {
        return Ok(Replacement::new(span, protocol));
    }
    let line = format!("{}category: {protocol}", file.line_end());
    Ok(Replacement::insertion(end_of_line(&file.text, 0), line))
}

/// Returns whether a comment takes the place of the first line in the method's file.
pub(super) fn has_cypress_comment(method: &Method) -> bool {
    let text = &method.file.text;
    lines(&text[..Preamble::of(text).end], 0).count() > 1
}

impl Method {
    /// Returns the method that is in `recorded`, if that is a text of this Cypress file as the
    /// first browser saw it. That took the comment's opening `"` for the protocol, and the rest of
    /// the comment for the start of the method.
    pub fn after_cypress_comment<'a>(&self, recorded: &'a str) -> Option<&'a str> {
        if self.file.format != Format::FileTree || !has_cypress_comment(self) {
            return None;
        }
        let (_, method) = recorded.split_once("\n\"\n")?;
        Some(method.trim_start())
    }
}

fn is_extension(method_path: &Path) -> bool {
    let absolute = std::path::absolute(method_path).unwrap_or_default();
    let extension = absolute.ancestors().nth(2).and_then(Path::extension);
    extension.is_some_and(|extension| extension == "extension")
}

/// Fails if `protocol` would put the method at `path` in another package than its file is in.
fn check_package(path: &Path, protocol: &str) -> Result<(), EditError> {
    match (is_extension(path), protocol.starts_with('*')) {
        (true, false) => Err(EditError::Protocol(EXTENSION_NEEDS_STAR)),
        (false, true) => Err(EditError::Protocol(STAR_NEEDS_EXTENSION)),
        _ => Ok(()),
    }
}
