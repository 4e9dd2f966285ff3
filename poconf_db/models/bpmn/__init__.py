"""Reads BPMN 2.0: elements, then steps in nested scopes, then a net."""
