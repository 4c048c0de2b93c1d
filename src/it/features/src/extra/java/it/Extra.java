package it;

public class Extra {}
