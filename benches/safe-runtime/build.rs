fn main() {
    println!("cargo::rustc-cfg=svg_dsl_safe_buffer");
    println!("cargo::rerun-if-changed=build.rs");
}
