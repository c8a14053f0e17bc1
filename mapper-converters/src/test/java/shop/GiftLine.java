package shop;

public class GiftLine extends Line {
  public GiftLine() {
    setSku("card");
  }
}
