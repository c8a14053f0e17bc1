package shop;

public class GiftLineDto extends LineDto {}
