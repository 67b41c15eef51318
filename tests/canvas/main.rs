//! The canvas: paths, brushes, strokes, affine transformations, clips and magnified text.

mod brushes;
mod clipping;
mod costs;
mod damage;
mod gallery;
mod hostile;
mod paths;
mod scene;
mod strokes;
mod support;
mod text;
mod turning;
