//! The accessibility rules: on markup, through the macro, and at sizes that show their growth.

mod cases;
mod growth;
mod markup;
mod outlines;
mod promise;
mod reference;
mod rustc;
mod states;
mod support;
