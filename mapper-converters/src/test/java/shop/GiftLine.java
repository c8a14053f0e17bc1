package shop;

public final class GiftLine extends Line {
  public GiftLine() {
    setSku("card");
  }
}
