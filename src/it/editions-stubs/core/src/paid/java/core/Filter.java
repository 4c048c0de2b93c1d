package core;

public class Filter {}
