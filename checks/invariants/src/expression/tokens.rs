//! Cuts text into tokens, and writes them out again with regular spacing.

use super::error::{Mistake, Span};

const MOST_TOKENS: usize = 2000;

/// Each spelling and its symbol, the longer before any that it starts with. The last few come with
/// text that is pasted from a paper.
#[rustfmt::skip]
const SYMBOLS: [(&str, &str); 22] = [
    ("**", "^"), ("//", "//"), ("<=", "<="), (">=", ">="), ("==", "=="), ("!=", "!="),
    ("^", "^"), ("*", "*"), ("/", "/"), ("%", "%"), ("+", "+"), ("-", "-"), ("<", "<"), (">", ">"),
    ("(", "("), (")", ")"), (",", ","),
    ("≤", "<="), ("≥", ">="), ("≠", "!="), ("−", "-"), ("×", "*"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Number(&'a str),
    Name(&'a str),
    /// Without its quotation marks.
    Text(&'a str),
    /// An operator, a bracket, a comma, `and`, `or` or `not`.
    Symbol(&'a str),
    End,
}

/// The tokens with their places. The last is [`Token::End`].
pub(super) fn split(text: &str) -> Result<Vec<(Token<'_>, Span)>, Mistake> {
    let (mut tokens, mut end) = (Vec::new(), 0);
    loop {
        let rest = text[end..].trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let start = text.len() - rest.len();
        let Some(first) = rest.chars().next() else {
            tokens.push((Token::End, end..end));
            return Ok(tokens);
        };
        let here = start..start + first.len_utf8();
        if tokens.len() == MOST_TOKENS {
            let message = format!("an expression may have at most {MOST_TOKENS} tokens");
            return Err(Mistake::new(&here, message));
        }
        let (token, length) = leading(first, rest).map_err(|cause| Mistake::new(&here, cause))?;
        end = start + length;
        tokens.push((token, start..end));
    }
}

/// The token at the start of `rest`, and its length.
fn leading(first: char, rest: &str) -> Result<(Token<'_>, usize), String> {
    if let Some((spelling, symbol)) = SYMBOLS.iter().find(|symbol| rest.starts_with(symbol.0)) {
        return Ok((Token::Symbol(symbol), spelling.len()));
    }
    let advice = match first {
        '0'..='9' | '.' => {
            let length = number_length(rest);
            return Ok((Token::Number(&rest[..length]), length));
        }
        _ if first.is_alphabetic() || first == '_' => {
            let word = &rest[..run(rest, |c| c.is_alphanumeric() || c == '_')];
            let is_operator = matches!(word, "and" | "or" | "not");
            let token = if is_operator {
                Token::Symbol
            } else {
                Token::Name
            };
            return Ok((token(word), word.len()));
        }
        '"' | '\'' => {
            let inside =
                &rest[1..][..run(&rest[1..], |c| c != '"' && c != '\'' && !c.is_control())];
            if rest[1 + inside.len()..].starts_with(first) {
                return Ok((Token::Text(inside), inside.len() + 2));
            }
            return Err("this text has no closing quotation mark".into());
        }
        '=' => "; write `==`, `<=` or `>=`",
        '&' => "; write `and`",
        '|' => "; write `or`, or `abs(x)`",
        '!' | '~' => "; write `not`",
        '“' | '”' | '‘' | '’' => "; use straight quotation marks",
        _ => "",
    };
    Err(format!(
        "`{}` means nothing here{advice}",
        first.escape_debug()
    ))
}

/// The length of the longest start of `text` whose characters all belong.
fn run(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(belongs).len()
}

fn number_length(text: &str) -> usize {
    let mantissa = run(text, |c| c.is_ascii_digit() || c == '.');
    let Some(exponent) = text[mantissa..].strip_prefix(['e', 'E']) else {
        return mantissa;
    };
    let digits = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    match run(digits, |c| c.is_ascii_digit()) {
        0 => mantissa,
        length => text.len() - digits.len() + length,
    }
}

pub(super) fn join(tokens: &[(Token<'_>, Span)]) -> String {
    use Token::{End, Name, Number, Symbol, Text};
    let (mut text, mut previous, mut is_attached) = (String::new(), Symbol("("), true);
    for &(token, _) in tokens {
        let is_call = token == Symbol("(") && matches!(previous, Name(_));
        if !(is_attached || is_call || matches!(token, Symbol(")" | "," | "^") | End)) {
            text.push(' ');
        }
        match token {
            Number(word) | Name(word) | Symbol(word) => text.push_str(word),
            Text(inside) => text.extend(["\"", inside, "\""]),
            End => {}
        }
        let follows_operator = matches!(previous, Symbol(symbol) if symbol != ")");
        let is_sign = follows_operator && matches!(token, Symbol("-" | "+"));
        is_attached = is_sign || matches!(token, Symbol("(" | "^"));
        previous = token;
    }
    text
}
