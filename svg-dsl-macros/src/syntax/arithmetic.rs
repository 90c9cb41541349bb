//! Arithmetic on literals, with Rust's meaning. What Rust would refuse, such as an overflow or
//! `1 + 2.0`, is not folded, so that rustc reports it.

use super::cursor::{Cursor, contents};
use super::{Term, literal};
use proc_macro2::{Delimiter, TokenTree};
use svg_runtime::__private::format_number;

const DEEPEST: usize = 32;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Integer { min: i128, max: i128 },
    F32,
    F64,
}

fn suffix_type(suffix: &str) -> Option<Type> {
    let signed = |bits: u32| Type::Integer {
        min: -1 << (bits - 1),
        max: (1 << (bits - 1)) - 1,
    };
    let unsigned = |bits: u32| Type::Integer {
        min: 0,
        max: (1 << bits) - 1,
    };
    Some(match suffix {
        "f32" => Type::F32,
        "f64" => Type::F64,
        "i8" => signed(8),
        "i16" => signed(16),
        // The target's `isize` is not known here; all that fits 32 bits is safe to fold.
        "i32" | "isize" => signed(32),
        "i64" => signed(64),
        "i128" => signed(127),
        "u8" => unsigned(8),
        "u16" => unsigned(16),
        "u32" | "usize" => unsigned(32),
        "u64" => unsigned(64),
        "u128" => unsigned(126),
        _ => return None,
    })
}

pub fn is_suffix(suffix: &str) -> bool {
    suffix.is_empty() || suffix_type(suffix).is_some()
}

/// The expression in postfix order. A suffix on any literal gives all of them its type, so it is
/// read whole before it is evaluated.
#[derive(Default)]
struct Program {
    operations: Vec<Operation>,
    suffix: String,
    has_integer: bool,
    has_float: bool,
}

enum Operation {
    Push(String),
    Negate,
    Binary(char),
}

pub fn fold(tokens: &[TokenTree]) -> Option<Term> {
    let mut program = Program::default();
    program.whole(tokens, 0)?;
    let default = if program.has_float { "f64" } else { "i32" };
    match suffix_type(if program.suffix.is_empty() {
        default
    } else {
        &program.suffix
    })? {
        Type::Integer { min, max } if !program.has_float => {
            let result = program.run(
                |digits| digits.parse().ok(),
                0,
                |left: i128, operator, right| {
                    let result = match operator {
                        '+' => left.checked_add(right),
                        '-' => left.checked_sub(right),
                        '*' => left.checked_mul(right),
                        '/' => left.checked_div(right),
                        _ => left.checked_rem(right),
                    };
                    result.filter(|result| (min..=max).contains(result))
                },
            )?;
            Some(Term::Number {
                text: result.to_string(),
                value: result as f64,
                printed: None,
            })
        }
        float @ (Type::F32 | Type::F64) if !program.has_integer => {
            let narrow = |value: f64| {
                if float == Type::F32 {
                    f64::from(value as f32)
                } else {
                    value
                }
            };
            let read = |digits: &str| digits.parse().ok().map(narrow);
            let value = program.run(read, -0.0, |left, operator, right| {
                Some(narrow(match operator {
                    '+' => left + right,
                    '-' => left - right,
                    '*' => left * right,
                    '/' => left / right,
                    _ => left % right,
                }))
            })?;
            value.is_finite().then(|| Term::Number {
                text: format_number(value),
                value,
                printed: Some(match float {
                    Type::F32 => (value as f32).to_string(),
                    _ => value.to_string(),
                }),
            })
        }
        _ => None,
    }
}

impl Program {
    fn whole(&mut self, tokens: &[TokenTree], depth: usize) -> Option<()> {
        let mut cursor = Cursor::new(tokens);
        self.binary(&mut cursor, &[&['+', '-'], &['*', '/', '%']], depth)?;
        cursor.peek().is_none().then_some(())
    }

    fn binary(&mut self, cursor: &mut Cursor<'_>, ranks: &[&[char]], depth: usize) -> Option<()> {
        let Some((operators, tighter)) = ranks.split_first() else {
            return self.operand(cursor, depth);
        };
        self.binary(cursor, tighter, depth)?;
        while let Some(&operator) = operators
            .iter()
            .find(|&&operator| cursor.eat_punct(operator))
        {
            self.binary(cursor, tighter, depth)?;
            self.operations.push(Operation::Binary(operator));
        }
        Some(())
    }

    fn operand(&mut self, cursor: &mut Cursor<'_>, depth: usize) -> Option<()> {
        match cursor.take(1).first().filter(|_| depth < DEEPEST)? {
            TokenTree::Punct(minus) if minus.as_char() == '-' => {
                self.operand(cursor, depth + 1)?;
                self.operations.push(Operation::Negate);
            }
            TokenTree::Group(group)
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                self.whole(&contents(group), depth + 1)?;
            }
            TokenTree::Literal(number) => {
                let (digits, suffix) = literal::number(number)?;
                let is_float = digits.contains(['.', 'e', 'E']) || suffix.starts_with('f');
                *(if is_float {
                    &mut self.has_float
                } else {
                    &mut self.has_integer
                }) = true;
                if !suffix.is_empty() && !self.suffix.is_empty() && suffix != self.suffix {
                    return None;
                }
                self.suffix = suffix.max(std::mem::take(&mut self.suffix));
                self.operations.push(Operation::Push(digits));
            }
            _ => return None,
        }
        Some(())
    }

    fn run<T: Copy>(
        &self,
        read: impl Fn(&str) -> Option<T>,
        zero: T,
        apply: impl Fn(T, char, T) -> Option<T>,
    ) -> Option<T> {
        let mut stack = Vec::new();
        for operation in &self.operations {
            let result = match operation {
                Operation::Push(digits) => read(digits)?,
                Operation::Negate => apply(zero, '-', stack.pop()?)?,
                Operation::Binary(operator) => {
                    let right = stack.pop()?;
                    apply(stack.pop()?, *operator, right)?
                }
            };
            stack.push(result);
        }
        stack.pop()
    }
}
