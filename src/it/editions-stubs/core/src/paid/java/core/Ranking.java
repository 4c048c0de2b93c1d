package core;

public class Ranking {}
