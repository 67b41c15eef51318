//! Works out whose Han characters a user reads, and whose a face has.
//!
//! Han characters have one code each, but a different shape in each region that writes them. A face
//! has one region's shapes, so the user's locale must choose the face.

use cosmic_text::fontdb::FaceInfo;
use cosmic_text::skrifa::FontRef;
use cosmic_text::skrifa::raw::TableProvider;

/// A region with shapes of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum HanRegion {
    China,
    Taiwan,
    HongKong,
    Japan,
    Korea,
}

impl HanRegion {
    /// Returns the user's region. With none it is China, whose faces have the most characters.
    pub(super) fn of_user() -> Self {
        let locales = if cfg!(all(unix, not(target_vendor = "apple"))) {
            posix_locales(|name| std::env::var(name).ok())
        } else {
            sys_locale::get_locales().collect()
        };
        locales
            .iter()
            .find_map(|locale| Self::of_locale(locale))
            .unwrap_or(Self::China)
    }

    /// Reads a locale such as `zh_TW.UTF-8` or `zh-Hant-HK`.
    fn of_locale(locale: &str) -> Option<Self> {
        let locale = locale.to_ascii_lowercase();
        let subtags: Vec<_> = locale.split(['_', '-', '.', '@']).collect();
        let has = |subtag| subtags.contains(&subtag);
        let is_chinese = matches!(subtags[0], "zh" | "cmn" | "yue" | "hak" | "nan" | "lzh");
        if !is_chinese {
            return match subtags[0] {
                "ja" => Some(Self::Japan),
                "ko" => Some(Self::Korea),
                _ => None,
            };
        }

        // Simplified script settles it, whatever the place.
        let region = if has("hans") {
            Self::China
        } else if has("hk") || has("mo") || has("yue") {
            Self::HongKong
        } else if has("tw") || has("hant") {
            Self::Taiwan
        } else {
            Self::China
        };
        Some(region)
    }

    /// Returns the region that a face was made for, if it says. Its name is asked first, because
    /// the faces of a collection such as Noto Sans CJK share their characters and their code pages.
    pub(super) fn of_face(face: &FaceInfo, font: &FontRef<'_>) -> Option<Self> {
        let mut words = face
            .families
            .iter()
            .flat_map(|(family, _)| family.split([' ', '-', '_']));
        words
            .find_map(Self::of_word)
            .or_else(|| Self::of_code_pages(font))
    }

    /// Returns the region that one word of a family's name stands for.
    fn of_word(word: &str) -> Option<Self> {
        match word {
            "SC" | "CN" | "GB" | "WenQuanYi" => Some(Self::China),
            "TC" | "TW" | "CNS" => Some(Self::Taiwan),
            "HK" | "HC" | "HKSCS" | "MO" => Some(Self::HongKong),
            "JP" | "J" | "Japanese" => Some(Self::Japan),
            "KR" | "K" | "Korean" => Some(Self::Korea),
            _ => None,
        }
    }

    /// Returns the region of the code pages that the OS/2 table claims, if they are all one
    /// region's.
    fn of_code_pages(font: &FontRef<'_>) -> Option<Self> {
        /// The bits of `ulCodePageRange1` for each region.
        const BITS: [(u32, HanRegion); 4] = [
            (1 << 17, HanRegion::Japan),
            (1 << 18, HanRegion::China),
            ((1 << 19) | (1 << 21), HanRegion::Korea),
            (1 << 20, HanRegion::Taiwan),
        ];
        let code_pages = font.os2().ok()?.ul_code_page_range_1()?;
        let mut claimed = BITS.iter().filter(|(bits, _)| code_pages & bits != 0);
        match (claimed.next(), claimed.next()) {
            (Some(&(_, region)), None) => Some(region),
            _ => None,
        }
    }

    /// Returns how foreign a face made for `other` looks here: 0 for this region's own. A face that
    /// names no region may be right, so it comes before those that are known to be wrong.
    pub(super) fn distance_to(self, other: Option<Self>) -> u8 {
        let Some(other) = other else {
            return 2;
        };
        if other == self {
            0
        } else if self.uses_traditional_chinese() && other.uses_traditional_chinese() {
            1
        } else if self.is_chinese() == other.is_chinese() {
            3
        } else {
            4
        }
    }

    fn uses_traditional_chinese(self) -> bool {
        matches!(self, Self::Taiwan | Self::HongKong)
    }

    fn is_chinese(self) -> bool {
        matches!(self, Self::China | Self::Taiwan | Self::HongKong)
    }
}

/// Returns the locale of characters, and then the languages that the user would like to read.
/// sys-locale is not used for this, because it reads the locale of messages and ignores `LC_CTYPE`.
fn posix_locales(variable: impl Fn(&str) -> Option<String>) -> Vec<String> {
    let of_characters = ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .filter_map(&variable)
        .find(|name| !name.is_empty());
    let languages = variable("LANGUAGE").unwrap_or_default();
    of_characters
        .into_iter()
        .chain(languages.split_terminator(':').map(String::from))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::HanRegion::{China, HongKong, Japan, Korea, Taiwan};
    use super::*;

    #[test]
    fn a_locale_names_its_region_in_either_notation() {
        let cases: [(&[&str], _); 6] = [
            (&["ja", "ja_JP.UTF-8", "ja-JP", "ja_JP.eucJP"], Some(Japan)),
            (&["ko_KR.UTF-8", "ko-Kore-KR"], Some(Korea)),
            (&["zh", "zh_CN.GB18030", "zh_SG", "zh-Hans-HK"], Some(China)),
            (
                &["zh_TW.UTF-8", "zh-Hant", "cmn_TW", "nan_TW@latin"],
                Some(Taiwan),
            ),
            (
                &["zh_HK.UTF-8", "zh-Hant-HK", "zh-MO", "yue"],
                Some(HongKong),
            ),
            (&["", "C.UTF-8", "en_HK", "kok_IN", "jam"], None),
        ];
        for (locales, region) in cases {
            for locale in locales {
                assert_eq!(HanRegion::of_locale(locale), region, "{locale}");
            }
        }
    }

    #[test]
    fn the_variables_are_read_in_the_order_of_posix() {
        let locales_with = |set: &[(&str, &str)]| {
            posix_locales(|name| {
                set.iter()
                    .find(|(known, _)| *known == name)
                    .map(|(_, value)| (*value).to_owned())
            })
        };
        assert_eq!(
            locales_with(&[("LANG", "ja"), ("LC_CTYPE", "ko"), ("LC_ALL", "zh")]),
            ["zh"]
        );
        assert_eq!(
            locales_with(&[("LANG", "ja"), ("LC_CTYPE", "ko"), ("LC_ALL", "")]),
            ["ko"]
        );
        assert_eq!(
            locales_with(&[("LANG", "en"), ("LANGUAGE", "fr:ja")]),
            ["en", "fr", "ja"]
        );
        assert!(locales_with(&[]).is_empty());
    }
}
