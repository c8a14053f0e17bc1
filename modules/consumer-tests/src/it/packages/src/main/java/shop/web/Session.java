package shop.web;

public record Session(String user, String accessToken) {}
