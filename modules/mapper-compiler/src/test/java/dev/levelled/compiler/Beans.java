package dev.levelled.compiler;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.Getter;
import lombok.Setter;

/** The beans of the tests in this package. */
public final class Beans {
  private Beans() {}

  @Getter
  @Setter
  public static class Node {
    private String name;
    private String size;
    private Node next;
    private List<Node> children;
    private Set<Node> friends;
    private Node[] array;
    private Map<String, Node> byName;

    public Node() {}

    Node(String name) {
      this.name = name;
    }
  }

  @Getter
  @Setter
  public static class NodeDto {
    private String name;
    private int size;
    private NodeDto next;
    private NodeDto first;
    private List<NodeDto> children;
    private Set<NodeDto> friends;
    private NodeDto[] array;
    private Map<String, Node> byName;

    public static NodeDto named() {
      NodeDto dto = new NodeDto();
      dto.first = dto;
      return dto;
    }
  }

  public record Link(String name, Link next, List<Link> children) {}
}
