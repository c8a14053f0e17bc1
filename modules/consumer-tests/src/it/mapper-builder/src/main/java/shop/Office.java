package shop;

public record Office(String city) {}
