package dev.levelled.rendering;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;

/** A link in any graph. */
@ToLevelledString(brief = "first", medium = "second")
final class Node {
  Object first;
  Object second;
  @Secret String word = "hunter2";

  static Node of(Object first) {
    Node node = new Node();
    node.first = first;
    return node;
  }

  static Node chain(int length) {
    Node head = null;
    for (int i = 0; i < length; i++) {
      head = of(head);
    }
    return head;
  }

  @Override
  @SuppressWarnings("LeakingToString")
  public String toString() {
    return word;
  }
}
