//! The grammar, by recursive descent. Precedence is Python's, from `or` up to powers.

use super::error::{Mistake, Span};
use super::names::{self, Callee};
use super::operands::{self, COMPARISONS, Operand, Value};
use super::tokens::{self, Token};
use super::tree::{Function, Term, Test, Text};
use super::{MAX_DEPTH, Parsed};
use crate::number::Operator;
use crate::{Invariant, Number};

type Rule<'a> = fn(&mut Parser<'a>) -> Result<Operand, Mistake>;

const SUMS: [(&str, Operator); 2] = [("+", Operator::Add), ("-", Operator::Subtract)];
const PRODUCTS: [(&str, Operator); 4] = [
    ("*", Operator::Multiply),
    ("/", Operator::Divide),
    ("//", Operator::Quotient),
    ("%", Operator::Remainder),
];
const SIGNS: [(&str, Function); 2] = [("-", |x| Ok(x.negated())), ("+", |x| Ok(x.clone()))];

pub(super) fn parse<T>(
    text: &str,
    root: fn(Operand) -> Result<T, Mistake>,
) -> Result<Parsed<T>, Mistake> {
    let mut parser = Parser {
        tokens: tokens::split(text)?,
        next: 0,
        depth: 0,
        invariants: Vec::new(),
    };
    let whole = parser.disjunction()?;
    if parser.peek() != Token::End {
        return Err(parser.expected("an operator"));
    }
    Ok(Parsed {
        tree: root(whole)?,
        text: parser.text_from(0),
        invariants: parser.invariants,
    })
}

struct Parser<'a> {
    tokens: Vec<(Token<'a>, Span)>,
    next: usize,
    depth: usize,
    invariants: Vec<Invariant>,
}

impl<'a> Parser<'a> {
    fn disjunction(&mut self) -> Result<Operand, Mistake> {
        self.connective("or", Self::conjunction, Test::Any)
    }

    fn conjunction(&mut self) -> Result<Operand, Mistake> {
        self.connective("and", Self::negation, Test::All)
    }

    fn connective(
        &mut self,
        word: &str,
        part: Rule<'a>,
        combine: fn(Vec<Test>) -> Test,
    ) -> Result<Operand, Mistake> {
        let (start, first) = (self.next, part(self)?);
        let rest = self.links(&[(word, ())], part)?;
        if rest.is_empty() {
            return Ok(first);
        }
        let parts = [first]
            .into_iter()
            .chain(rest.into_iter().map(|link| link.1));
        let tests = parts.map(Operand::into_test).collect::<Result<_, _>>()?;
        Ok(self.operand(start, Value::Truth(combine(tests))))
    }

    fn negation(&mut self) -> Result<Operand, Mistake> {
        let start = self.next;
        if !self.accept("not") {
            return self.comparison();
        }
        let test = self.nested(Self::negation)?.into_test()?;
        Ok(self.operand(start, Value::Truth(Test::Not(Box::new(test)))))
    }

    fn comparison(&mut self) -> Result<Operand, Mistake> {
        let (start, first) = (self.next, self.sum()?);
        let rest = self.links(&COMPARISONS, Self::sum)?;
        if rest.is_empty() {
            return Ok(first);
        }
        // In `2n > 1`, say, the fault is the missing operator and not what comes of it.
        if !matches!(self.peek(), Token::Symbol(_) | Token::End) {
            return Err(self.expected("an operator"));
        }
        Ok(self.operand(start, Value::Truth(operands::compare(first, rest)?)))
    }

    fn sum(&mut self) -> Result<Operand, Mistake> {
        self.arithmetic(Self::product, &SUMS, Self::product)
    }

    fn product(&mut self) -> Result<Operand, Mistake> {
        self.arithmetic(Self::signed, &PRODUCTS, Self::signed)
    }

    fn signed(&mut self) -> Result<Operand, Mistake> {
        let start = self.next;
        let Some(sign) = self.accept_any(&SIGNS) else {
            let exponent: Rule<'a> = |parser| parser.nested(Self::signed);
            return self.arithmetic(Self::atom, &[("^", Operator::Power)], exponent);
        };
        let argument = self.nested(Self::signed)?;
        Ok(self.operand(
            start,
            operands::call(sign, argument, self.text_from(start))?,
        ))
    }

    fn arithmetic(
        &mut self,
        first: Rule<'a>,
        operators: &[(&str, Operator)],
        later: Rule<'a>,
    ) -> Result<Operand, Mistake> {
        let (start, first) = (self.next, first(self)?);
        let rest = self.links(operators, later)?;
        if rest.is_empty() {
            return Ok(first);
        }
        Ok(self.operand(start, operands::chain(first, rest, self.text_from(start))?))
    }

    fn atom(&mut self) -> Result<Operand, Mistake> {
        let start = self.next;
        let (token, span) = self.tokens[start].clone();
        if matches!(token, Token::Symbol(symbol) if symbol != "(") || token == Token::End {
            return Err(self.expected("a number, a name or `(`"));
        }
        self.next += 1;
        let value = match token {
            Token::Number(digits) => {
                let number = Number::from_decimal(digits);
                let number = number.map_err(|cause| operands::undefined(&span, cause))?;
                Value::Number(Term::Constant(number))
            }
            Token::Text(text) => Value::Text(Text::Constant(text.into())),
            Token::Name(name) if self.accept("(") => self.call(start, name)?,
            Token::Name(name) => names::value(name).map_err(|cause| Mistake::new(&span, cause))?,
            _ => {
                let inside = self.nested(Self::disjunction)?;
                self.close()?;
                inside.value
            }
        };
        if let Value::Number(Term::Invariant(invariant)) = value
            && !self.invariants.contains(&invariant)
        {
            self.invariants.push(invariant);
        }
        Ok(self.operand(start, value))
    }

    /// The rest of a call, after its opening bracket.
    fn call(&mut self, start: usize, name: &str) -> Result<Value, Mistake> {
        let span = self.tokens[start].1.clone();
        let callee = names::function(name).map_err(|cause| Mistake::new(&span, cause))?;
        let mut arguments = vec![self.nested(Self::disjunction)?];
        while self.accept(",") {
            arguments.push(self.nested(Self::disjunction)?);
        }
        self.close()?;
        let takes = |count| Err(Mistake::new(&span, format!("`{name}` takes {count}")));
        match (callee, arguments.len()) {
            (Callee::OfOne(function), 1) => {
                operands::call(function, arguments.remove(0), self.text_from(start))
            }
            (Callee::OfOne(_), _) => takes("one argument"),
            (Callee::Extreme(_), 1) => takes("two or more arguments"),
            (Callee::Extreme(direction), _) => {
                let terms = arguments.into_iter().map(Operand::into_term);
                Ok(Value::Number(Term::Extreme(
                    direction,
                    terms.collect::<Result<_, _>>()?,
                )))
            }
        }
    }

    /// Any number of these symbols, each followed by a `part`.
    fn links<T: Copy>(
        &mut self,
        symbols: &[(&str, T)],
        part: Rule<'a>,
    ) -> Result<Vec<(T, Operand)>, Mistake> {
        let mut links = Vec::new();
        while let Some(meaning) = self.accept_any(symbols) {
            links.push((meaning, part(self)?));
        }
        Ok(links)
    }

    /// Every recursion passes through here, just after the token that opens it.
    fn nested(&mut self, rule: Rule<'a>) -> Result<Operand, Mistake> {
        if self.depth == MAX_DEPTH {
            let message = format!("an expression may be nested at most {MAX_DEPTH} deep");
            return Err(Mistake::new(&self.tokens[self.next - 1].1, message));
        }
        self.depth += 1;
        let operand = rule(self);
        self.depth -= 1;
        operand
    }

    fn peek(&self) -> Token<'a> {
        self.tokens[self.next].0
    }

    fn accept(&mut self, symbol: &str) -> bool {
        let is_next = self.peek() == Token::Symbol(symbol);
        self.next += usize::from(is_next);
        is_next
    }

    fn accept_any<T: Copy>(&mut self, symbols: &[(&str, T)]) -> Option<T> {
        let entry = symbols.iter().find(|entry| self.accept(entry.0));
        entry.map(|entry| entry.1)
    }

    fn close(&mut self) -> Result<(), Mistake> {
        match self.accept(")") {
            true => Ok(()),
            false => Err(self.expected("an operator or `)`")),
        }
    }

    fn expected(&self, wanted: &str) -> Mistake {
        let found = match self.peek() {
            Token::End => "the end".into(),
            _ => format!("`{}`", tokens::join(&self.tokens[self.next..=self.next])),
        };
        let message = format!("expected {wanted}, but found {found}");
        Mistake::new(&self.tokens[self.next].1, message)
    }

    /// The operand made of the tokens from `start` up to here.
    fn operand(&self, start: usize, value: Value) -> Operand {
        let span = self.tokens[start].1.start..self.tokens[self.next - 1].1.end;
        Operand { value, span }
    }

    fn text_from(&self, start: usize) -> String {
        tokens::join(&self.tokens[start..self.next])
    }
}
