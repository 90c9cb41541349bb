//! The accessibility rules: on markup, through the macro, and on very large scenes.

mod across_splices;
mod cases;
mod growth;
mod hidden_names;
mod markup;
mod operation;
mod outlines;
mod promise;
mod reference;
mod rustc;
mod slips;
mod states;
mod support;
mod vocabulary;
