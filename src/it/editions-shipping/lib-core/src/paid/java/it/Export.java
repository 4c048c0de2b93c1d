package it;

public class Export {}
