//! Fonts for tests, made by giving the embedded sans face other tables. So no test depends on what
//! is installed.

use std::collections::BTreeMap;
use std::ops::Range;

use cosmic_text::skrifa::raw::TableProvider;
use cosmic_text::skrifa::{FontRef, MetadataProvider, Tag};

/// Where `ulCodePageRange1` is in the OS/2 table.
const CODE_PAGE_BYTES: Range<usize> = 78..82;

/// A face, as the bytes of each of its OpenType tables.
pub(super) type Tables = BTreeMap<Tag, Vec<u8>>;

fn dejavu() -> FontRef<'static> {
    FontRef::new(dejavu::sans::regular()).unwrap()
}

/// Returns the id of the glyph for `letter`.
pub(super) fn glyph_of(letter: char) -> u16 {
    dejavu().charmap().map(letter).unwrap().to_u32() as u16
}

/// Returns 16-bit numbers as a font stores them.
pub(super) fn words(numbers: &[u16]) -> Vec<u8> {
    numbers
        .iter()
        .flat_map(|number| number.to_be_bytes())
        .collect()
}

/// Returns 32-bit numbers as a font stores them.
fn longs(numbers: &[u32]) -> Vec<u8> {
    numbers
        .iter()
        .flat_map(|number| number.to_be_bytes())
        .collect()
}

/// Returns a face that has only `characters`, and claims the code pages with these bits.
pub(super) fn face(family: &str, characters: &str, code_page_bits: &[u32]) -> Tables {
    let font = dejavu();
    let copy = |tag| (tag, font.data_for_tag(tag).unwrap().as_bytes().to_vec());
    let mut tables: Tables = font
        .table_directory
        .table_records()
        .iter()
        .map(|record| copy(record.tag()))
        .collect();

    tables.insert(Tag::new(b"cmap"), character_map(characters));
    tables.insert(Tag::new(b"name"), name_table(family));

    let code_pages: u32 = code_page_bits.iter().map(|bit| 1 << bit).sum();
    let os2 = tables.get_mut(&Tag::new(b"OS/2")).unwrap();
    os2[CODE_PAGE_BYTES].copy_from_slice(&code_pages.to_be_bytes());
    tables
}

/// Returns a `cmap` table that shows each of `characters` as the letter O.
fn character_map(characters: &str) -> Vec<u8> {
    let mut codes: Vec<_> = characters.chars().map(u32::from).collect();
    codes.sort_unstable();
    let count = codes.len() as u32;

    // One subtable, of format 12, with a group for each character.
    let mut table = words(&[0, 1, 3, 10, 0, 12, 12, 0]);
    table.extend(longs(&[16 + 12 * count, 0, count]));
    for code in codes {
        table.extend(longs(&[code, code, glyph_of('O').into()]));
    }
    table
}

/// Returns a `name` table in which `family` is both the family's name and the PostScript name.
fn name_table(family: &str) -> Vec<u8> {
    const FAMILY_NAME: u16 = 1;
    const POSTSCRIPT_NAME: u16 = 6;

    let name = words(&family.encode_utf16().collect::<Vec<_>>());
    let length = name.len() as u16;
    let header = words(&[0, 2, 30]);
    // For Windows, in Unicode, in American English.
    let record = |name_id| words(&[3, 1, 0x409, name_id, length, 0]);
    [header, record(FAMILY_NAME), record(POSTSCRIPT_NAME), name].concat()
}

/// Returns the bytes of a `.ttc` file.
pub(super) fn collection(faces: &[Tables]) -> Vec<u8> {
    // The header, with room for the offset of each face's directory.
    let mut file = b"ttcf".to_vec();
    file.extend(longs(&[0x1_0000, faces.len() as u32]));
    let first_offset = file.len();
    file.resize(first_offset + 4 * faces.len(), 0);

    for (index, tables) in faces.iter().enumerate() {
        let mut directory = words(&[1, 0, tables.len() as u16, 0, 0, 0]);
        for (tag, table) in tables {
            directory.extend(tag.to_be_bytes());
            directory.extend(longs(&[0, file.len() as u32, table.len() as u32]));
            file.extend(table);
            file.resize(file.len().next_multiple_of(4), 0);
        }
        let directory_offset = file.len() as u32;
        file[first_offset + 4 * index..][..4].copy_from_slice(&directory_offset.to_be_bytes());
        file.extend(directory);
    }
    file
}
