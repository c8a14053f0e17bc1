package dev.levelled.internal.options;

/** What a credential's name promises, which decides how readily a value after it is believed. */
public enum CredentialKind {
  /** Chosen by a person, so it may be any text, even an ordinary word. */
  PASSWORD,
  /** A few digits, such as a PIN. */
  CODE,
  /** A key or a secret. */
  KEY,
  /** Made by a machine. Parsers have tokens too. */
  TOKEN,
  /** An HTTP header's value, which may begin with a scheme. */
  AUTHORIZATION,
  /** A plural such as {@code tokens} or {@code credentials}, which may name a count or a holder. */
  SEVERAL
}
