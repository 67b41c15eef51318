//! Weighing what an SVG file comes to once its references are followed.
//!
//! usvg copies an element for each `use` of it, and a marker for each vertex. Ten elements that
//! each use the last ten times make ten thousand million. Here each is weighed only once.

use roxmltree::{Attribute, Document, Node, NodeId};
use rustc_hash::FxHashMap;
use simplecss::{Declaration, DeclarationTokenizer};

use super::style_sheet::StyleSheet;
use super::too_complex;
use crate::picture::{Format, PictureError};

/// The weight of an element with nothing in it.
const ELEMENT: u64 = 10;
/// So many bytes of attributes, or steps of matching selectors, weigh 1.
const BYTES_TO_A_UNIT: u64 = 16;
const MOST_WEIGHT: u64 = 200_000 * ELEMENT;
/// usvg and resvg recurse for each level, and must not overflow a thread's stack.
const MOST_DEPTH: usize = 100;

/// Returns the weight of `document`, unless that is too great.
pub(super) fn weigh(document: &Document<'_>) -> Result<u64, PictureError> {
    let mut scales = Scales {
        style_sheet: StyleSheet::of(document)?,
        by_id: FxHashMap::default(),
        weighed: FxHashMap::default(),
    };
    for node in document.descendants() {
        if let Some(id) = node.attribute("id") {
            scales.by_id.entry(id).or_default().push(node);
        }
    }
    Ok(scales.measure(document.root_element(), 0)?.weight)
}

/// Refuses a weight that is too great.
pub(super) fn check(weight: u64) -> Result<(), PictureError> {
    if weight > MOST_WEIGHT {
        return Err(too_many_elements());
    }
    Ok(())
}

pub(super) fn too_many_elements() -> PictureError {
    too_complex("with all that it reuses, it comes to more than 200,000 simple elements")
}

/// What an element comes to, with all that is in it and all that it refers to.
#[derive(Clone, Copy)]
struct Measure {
    weight: u64,
    /// How many elements would inherit a pattern from it.
    elements: u64,
    /// How many vertices would inherit a marker from it, at most.
    vertices: u64,
    /// How many levels are under it.
    height: usize,
}

impl Measure {
    /// Returns the measure of an element by itself.
    fn of_own(node: Node<'_, '_>) -> Self {
        let attribute_bytes: usize = node.attributes().map(|own| own.value().len()).sum();
        let letters = letters_in(node);
        // Each letter becomes an outline, and usvg's layout takes the square of their number.
        let text_weight = letters * (ELEMENT + letters / 100);
        let outline = node.attribute("d").or_else(|| node.attribute("points"));
        Self {
            weight: ELEMENT + attribute_bytes as u64 / BYTES_TO_A_UNIT + text_weight,
            elements: 1,
            vertices: 2 + outline.map_or(0, |outline| outline.len() as u64 / 2),
            height: 0,
        }
    }

    /// Adds a child, or what a `use` copies.
    fn include(&mut self, part: Self) {
        self.weight += part.weight;
        self.elements += part.elements;
        self.vertices += part.vertices;
        self.height = self.height.max(part.height + 1);
    }

    /// Adds what the property `name` refers to, as often as it would be copied or drawn.
    fn refer_to(&mut self, target: Self, name: &str) {
        let copies = match name {
            "marker" | "marker-mid" => self.vertices,
            "fill" | "stroke" | "marker-start" | "marker-end" => self.elements,
            _ => 1,
        };
        self.weight += target.weight * copies;
        self.height = self.height.max(target.height + 1);
    }
}

struct Scales<'a, 'input> {
    style_sheet: StyleSheet<'a>,
    /// Ids ought to be unique. Where they are not, all are counted, whichever usvg takes.
    by_id: FxHashMap<&'a str, Vec<Node<'a, 'input>>>,
    /// `None` is for an element that is being weighed.
    weighed: FxHashMap<NodeId, Option<Measure>>,
}

impl<'a, 'input> Scales<'a, 'input> {
    fn measure(&mut self, node: Node<'a, 'input>, depth: usize) -> Result<Measure, PictureError> {
        let measure = match self.weighed.get(&node.id()) {
            Some(&Some(measure)) => measure,
            Some(None) => return Err(Format::Svg.broken("an element refers to itself")),
            None if depth > MOST_DEPTH => return Err(too_deep()),
            None => {
                self.weighed.insert(node.id(), None);
                let measure = self.measure_afresh(node, depth)?;
                self.weighed.insert(node.id(), Some(measure));
                measure
            }
        };
        if depth + measure.height > MOST_DEPTH {
            return Err(too_deep());
        }
        Ok(measure)
    }

    fn measure_afresh(
        &mut self,
        node: Node<'a, 'input>,
        depth: usize,
    ) -> Result<Measure, PictureError> {
        let mut measure = Measure::of_own(node);
        let steps_before = self.style_sheet.steps();
        let mut properties = self.properties_of(node)?;
        let own_count = properties.len();
        properties.extend(self.inherited_by(node)?);
        measure.weight += (self.style_sheet.steps() - steps_before) / BYTES_TO_A_UNIT;

        let children = node.children().filter(Node::is_element);
        for part in children.chain(self.elements_called(linked_id(node))) {
            measure.include(self.measure(part, depth + 1)?);
            check(measure.weight)?;
        }
        for (index, property) in properties.into_iter().enumerate() {
            for id in ids_in_urls(property.value) {
                for target in self.elements_called(Some(id)) {
                    // A marker may well be defined inside the group that uses it.
                    if index >= own_count && self.is_being_weighed(target) {
                        continue;
                    }
                    measure.refer_to(self.measure(target, depth + 1)?, property.name);
                    check(measure.weight)?;
                }
            }
        }
        check(measure.weight)?;
        Ok(measure)
    }

    /// Returns the element's attributes, its own style and what the style sheets give it.
    fn properties_of(&self, node: Node<'a, 'input>) -> Result<Vec<Declaration<'a>>, PictureError> {
        let mut properties = self.style_sheet.declarations_for(node)?;
        for attribute in node.attributes() {
            if attribute.name() == "style" {
                properties.extend(DeclarationTokenizer::from(attribute.value()));
            } else {
                properties.push(Declaration {
                    name: attribute.name(),
                    value: attribute.value(),
                    important: false,
                });
            }
        }
        Ok(properties)
    }

    /// Returns the markers and paints that a definition inherits from where it stands. Any other
    /// element's are counted with the ancestor that has them.
    fn inherited_by(&self, node: Node<'a, 'input>) -> Result<Vec<Declaration<'a>>, PictureError> {
        let mut inherited = Vec::new();
        if matches!(node.tag_name().name(), "marker" | "pattern" | "mask") {
            for ancestor in node.ancestors().skip(1).filter(Node::is_element) {
                inherited.extend(self.properties_of(ancestor)?);
            }
        }
        inherited
            .retain(|own| matches!(own.name, "fill" | "stroke") || own.name.starts_with("marker"));
        Ok(inherited)
    }

    fn is_being_weighed(&self, node: Node<'_, '_>) -> bool {
        matches!(self.weighed.get(&node.id()), Some(None))
    }

    fn elements_called(&self, id: Option<&str>) -> Vec<Node<'a, 'input>> {
        let elements = id.and_then(|id| self.by_id.get(id));
        elements.cloned().unwrap_or_default()
    }
}

/// Returns how many bytes of text `node` lays out.
fn letters_in(node: Node<'_, '_>) -> u64 {
    if !node.has_tag_name("text") {
        return 0;
    }
    let runs = node.descendants().filter(Node::is_text);
    let lengths = runs
        .filter_map(|run| run.text())
        .map(|run| run.trim().len() as u64);
    lengths.sum()
}

fn too_deep() -> PictureError {
    too_complex("its elements are nested more than 100 deep")
}

/// Returns the id that the element's `href` names, if what it names is drawn.
fn linked_id<'a>(node: Node<'a, '_>) -> Option<&'a str> {
    const XLINK: &str = "http://www.w3.org/1999/xlink";

    let tag = node.tag_name().name();
    if tag == "a" || tag == "set" || tag.starts_with("animate") {
        return None;
    }
    let is_plain_href = |own: &Attribute<'_, '_>| own.name() == "href" && own.namespace().is_none();
    let plain = node.attributes().find(is_plain_href).map(|own| own.value());
    let href = plain.or_else(|| node.attribute((XLINK, "href")))?;
    href.trim().strip_prefix('#')?.split(' ').next()
}

/// Returns the id in each `url(#id)` of `value`.
fn ids_in_urls(value: &str) -> impl Iterator<Item = &str> {
    value.split("url(").skip(1).filter_map(|url| {
        let (_, id) = url.split(')').next()?.split_once('#')?;
        Some(id.trim_end().trim_end_matches(['"', '\'']).trim_end())
    })
}
