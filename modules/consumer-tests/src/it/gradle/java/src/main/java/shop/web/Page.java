package shop.web;

public record Page(int number) {}
