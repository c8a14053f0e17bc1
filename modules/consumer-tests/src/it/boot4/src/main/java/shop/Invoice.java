package shop;

import java.util.List;

public record Invoice(String number, String office, List<String> recipients) {}
