//! The whole drawing: what is saved, and what undo takes snapshots of.

use std::collections::{HashMap, HashSet};
use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use smalltalk_mvc::collections::Collection;
use smalltalk_mvc::prelude::*;

use super::{Connector, Figure, FigureId, GroupId, Shape};

pub type LayerId = u64;

/// Figures on layers. A clone shares them, so a snapshot of a large drawing costs next to nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    /// From front to back, as the list of layers shows them. There is always one.
    layers: Collection<Layer>,
    /// From back to front, whatever their layers.
    figures: Collection<Figure>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    pub id: LayerId,
    pub name: String,
    pub is_shown: bool,
    pub is_locked: bool,
}

impl Layer {
    pub fn new(id: LayerId, name: impl Into<String>) -> Self {
        Self {
            id,
            name: name.into(),
            is_shown: true,
            is_locked: false,
        }
    }

    pub fn is_editable(&self) -> bool {
        self.is_shown && !self.is_locked
    }
}

impl Default for Drawing {
    fn default() -> Self {
        Self::new([Layer::new(1, "Layer 1")].into(), Collection::new())
    }
}

/// Reading.
impl Drawing {
    /// How far from the origin a figure in a file can be. No gesture gets near it.
    const REACH: f64 = 1e12;

    pub fn layers(&self) -> Collection<Layer> {
        self.layers.clone()
    }

    pub fn figures(&self) -> Collection<Figure> {
        self.figures.clone()
    }

    /// Returns the figures that show, from back to front.
    pub fn shown(&self) -> impl DoubleEndedIterator<Item = &Figure> {
        self.on_layers(|layer| layer.is_shown)
    }

    /// Returns the figures that can be selected, from back to front.
    pub fn editable(&self) -> impl DoubleEndedIterator<Item = &Figure> {
        self.on_layers(Layer::is_editable)
    }

    /// Returns the area that the shown figures paint, if there are any.
    pub fn painted_area(&self) -> Option<Rect> {
        self.shown().map(Figure::painted_area).reduce(Rect::union)
    }

    /// Returns the figures of either drawing that the other does not have in the same place. One
    /// that has not changed is shared between the two, and so is known by its address.
    pub fn differences<'a>(&'a self, other: &'a Self) -> Vec<&'a Figure> {
        let mut ours = self.figures.iter();
        let mut theirs = other.figures.iter();
        let mut differences = Vec::new();
        loop {
            match (ours.next(), theirs.next()) {
                (None, None) => return differences,
                (Some(our), Some(their)) if ptr::eq(our, their) => {}
                (our, their) => differences.extend(our.into_iter().chain(their)),
            }
        }
    }

    /// Returns whether `figure` lies within [`Self::REACH`].
    pub fn has_room_for(figure: &Figure) -> bool {
        let Rect {
            left,
            top,
            right,
            bottom,
        } = figure.frame;
        [left, top, right, bottom]
            .iter()
            .all(|edge| edge.abs() <= Self::REACH)
    }

    pub fn is_editable(&self, layer: LayerId) -> bool {
        self.layers
            .iter()
            .any(|other| other.id == layer && other.is_editable())
    }

    pub fn unused_layer_id(&self) -> LayerId {
        self.layers.iter().map(|layer| layer.id).max().unwrap_or(0) + 1
    }

    pub fn unused_group_id(&self) -> GroupId {
        let groups = self.figures.iter().flat_map(|figure| &figure.groups);
        groups.max().unwrap_or(&0) + 1
    }

    fn unused_figure_id(&self) -> FigureId {
        self.figures
            .iter()
            .map(|figure| figure.id)
            .max()
            .unwrap_or(0)
            + 1
    }

    fn on_layers(&self, test: fn(&Layer) -> bool) -> impl DoubleEndedIterator<Item = &Figure> {
        let layers = self.layers.iter().rev().filter(move |layer| test(layer));
        layers.flat_map(|layer| {
            self.figures
                .iter()
                .filter(|figure| figure.layer == layer.id)
        })
    }
}

/// Changing. Every change leaves the connectors on their figures.
impl Drawing {
    pub fn new(layers: Collection<Layer>, mut figures: Collection<Figure>) -> Self {
        for figure in &mut figures {
            figure.measure_label();
        }
        let mut drawing = Self { layers, figures };
        drawing.reconnect();
        drawing
    }

    pub fn set_figures(&mut self, figures: Collection<Figure>) {
        let before = self.clone();
        self.figures = figures;

        // A connector that has come or gone matters to any other between the same figures.
        let mut touched = FxHashSet::default();
        for figure in self.differences(&before) {
            touched.insert(figure.id);
            touched.extend(figure.connector().into_iter().flat_map(Connector::tied_to));
        }
        self.reconnect_where(|id| touched.contains(&id));
    }

    /// Replaces the layers. The figures of one that has gone go with it.
    pub fn set_layers(&mut self, layers: Collection<Layer>) -> Result<(), &'static str> {
        if layers.is_empty() {
            return Err("A drawing needs at least one layer.");
        }
        let kept: HashSet<_> = layers.iter().map(|layer| layer.id).collect();
        self.layers = layers;
        self.figures.retain(|figure| kept.contains(&figure.layer));
        self.reconnect();
        Ok(())
    }

    /// Puts `figure` in front of all others on `layer`, and returns its id.
    pub fn add(&mut self, layer: LayerId, mut figure: Figure) -> FigureId {
        let id = self.unused_figure_id();
        figure.id = id;
        figure.layer = layer;
        self.figures.push(figure);
        self.reconnect();
        id
    }

    /// Adds copies of `originals`, and returns their ids. The copies are grouped and
    /// connected as the originals are among themselves, and are tied to nothing else.
    pub fn add_copies(&mut self, originals: &[Figure]) -> HashSet<FigureId> {
        let old_ids = originals.iter().map(|figure| figure.id);
        let new_ids: HashMap<_, _> = old_ids.zip(self.unused_figure_id()..).collect();
        let first_group = self.unused_group_id();
        let mut new_groups = HashMap::new();

        for original in originals {
            let mut copy = original.clone();
            copy.id = new_ids[&original.id];
            for group in &mut copy.groups {
                let unused = first_group + new_groups.len() as GroupId;
                *group = *new_groups.entry(*group).or_insert(unused);
            }
            if let Some(connector) = copy.connector_mut() {
                for end in connector.ends_mut() {
                    end.figure = end.figure.and_then(|id| new_ids.get(&id).copied());
                }
            }
            self.figures.push(copy);
        }
        self.reconnect();
        new_ids.into_values().collect()
    }

    /// Moves the ends of each connector to the edges of its figures. It touches only those that
    /// are out of place, so that the rest stay shared with the snapshots.
    fn reconnect(&mut self) {
        self.reconnect_where(|_| true);
    }

    /// The same, for the connectors that are touched or are tied to a figure that is.
    fn reconnect_where(&mut self, is_touched: impl Fn(FigureId) -> bool) {
        let before = self.figures.clone();
        let shapes = before.iter().filter(|figure| figure.connector().is_none());
        let by_id: FxHashMap<_, _> = shapes.map(|figure| (figure.id, figure)).collect();
        let connectors = before.iter().filter_map(Figure::connector);
        let joined: FxHashSet<_> = connectors.filter_map(Connector::joined).collect();

        for (key, figure) in before.keys().zip(before.iter()) {
            let Some(&connector) = figure.connector() else {
                continue;
            };
            if !is_touched(figure.id) && !connector.tied_to().any(&is_touched) {
                continue;
            }
            let has_opposite = connector
                .joined()
                .is_some_and(|(from, to)| joined.contains(&(to, from)));
            let followed = connector.following(|id| by_id.get(&id).copied(), has_opposite);
            if followed != connector || figure.frame != followed.bounds() {
                let figure = &mut self.figures[key];
                figure.shape = Shape::Connector(followed);
                figure.frame = followed.bounds();
            }
        }
    }
}
