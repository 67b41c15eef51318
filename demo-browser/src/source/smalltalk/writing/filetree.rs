//! Names and fills the file of a `FileTree` or Cypress method, and sets the protocol in its head.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use smalltalk_mvc::tools::{TextEncoding, UnencodableChar};

use super::{
    EXTENSION_NEEDS_STAR, STAR_NEEDS_EXTENSION, UNCLASSIFIED, check_protocol,
    is_same_but_for_blanks,
};
use crate::source::file_change::Replacement;
use crate::source::lines::end_of_line;
use crate::source::smalltalk::classes::folder;
use crate::source::smalltalk::filetree::{ClassFolder, Preamble, file_name};
use crate::source::smalltalk::lines::lines;
use crate::source::{Destination, EditError, FileChange, Format, Method, SourceFile};

/// Returns the folder of a class, if `path` is that of its properties or of one of its methods.
fn class_folder(path: &Path) -> Option<PathBuf> {
    let parent = path.parent()?;
    if folder::is_class_file(path) {
        return Some(parent.into());
    }
    ClassFolder::of(path)?;
    // A relative path can be too short to show the class's folder.
    match parent.file_name() {
        Some(_) => Some(parent.parent()?.into()),
        None => Some(parent.join("..")),
    }
}

/// Works out the file of a new method, in the manner of the other files of its class.
pub(in crate::source) fn add(
    destination: &Destination,
    selector: &str,
    text: &str,
) -> Result<(FileChange, Method), EditError> {
    let known = &destination.file;
    let class_folder = class_folder(known.path()).ok_or(EditError::Misread)?;
    let path_on = |side: &str| class_folder.join(side).join(file_name(selector));
    let path = path_on(if destination.is_class_side {
        "class"
    } else {
        "instance"
    });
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

/// Returns the path that `file` moves to when its method is renamed to `selector`.
pub(in crate::source) fn path_after_rename(
    file: &SourceFile,
    selector: &str,
) -> Result<PathBuf, EditError> {
    let path = file.path.with_file_name(file_name(selector));
    if file.is_on_disk {
        check_name_is_free(&path, selector, Some(&file.path))?;
    }
    Ok(path)
}

/// Fails if a file beside `path` holds `selector`, or has its name in any case. The file `leaving`
/// does not count.
fn check_name_is_free(
    path: &Path,
    selector: &str,
    leaving: Option<&Path>,
) -> Result<(), EditError> {
    let is_other = |other: &Path| Some(other) != leaving;
    for file in SourceFile::read_filetree_side(path, None) {
        if is_other(&file.path) && file.methods().any(|method| method.selector() == selector) {
            return Err(EditError::NameTaken(selector.into()));
        }
    }

    let name_of = |path: &Path| {
        path.file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned()
    };
    let name = name_of(path);
    for other in paths_beside(path).iter().filter(|other| is_other(other)) {
        let other = name_of(other);
        if other == name {
            return Err(EditError::FileNameTaken(name));
        }
        if other.to_lowercase() == name.to_lowercase() {
            return Err(EditError::FileNamesClash(name, other));
        }
    }
    Ok(())
}

/// Returns the paths of all that is in the folder of `path`, sorted.
fn paths_beside(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(path.with_file_name(".")) else {
        return Vec::new();
    };
    let mut paths: Vec<_> = entries
        .flatten()
        .map(|entry| path.with_file_name(entry.file_name()))
        .collect();
    paths.sort();
    paths
}

impl SourceFile {
    /// Reads the methods that lie beside `path`, if that is the place of a `FileTree` method.
    pub fn read_filetree_side(
        path: &Path,
        encoding: Option<TextEncoding>,
    ) -> impl Iterator<Item = Arc<Self>> + use<> {
        let paths = ClassFolder::of(path).map_or_else(Vec::new, |_| paths_beside(path));
        paths
            .into_iter()
            .filter(|path| ClassFolder::of(path).is_some() && path.is_file())
            .filter_map(move |path| Self::read(&path, encoding).ok())
    }

    /// Returns an empty file for a `FileTree` method that has gone, if its class's folder has not.
    pub fn filetree_stand_in(path: &Path, encoding: Option<TextEncoding>) -> Option<Arc<Self>> {
        let encoding = encoding.unwrap_or(TextEncoding::UTF_8);
        let has_folder = class_folder(path)?.is_dir();
        has_folder.then(|| Self::from_bytes(path, Vec::new(), encoding, true))
    }
}

impl FileChange {
    /// Fails if it would give a `FileTree` method a file or a selector that another has.
    pub fn check_name_is_free(&self) -> Result<(), EditError> {
        let leaving = self.old.as_ref().map(|old| old.path());
        if let Some(new) = &self.new
            && new.format == Format::FileTree
            && new.is_on_disk
            && leaving != Some(new.path())
            && let Some(method) = new.methods().next()
        {
            check_name_is_free(new.path(), method.selector(), leaving)?;
        }
        Ok(())
    }
}
