from django.urls import register_converter
from django.urls.converters import StringConverter


class FieldConverter(StringConverter):
    """A PICA3 number or a PICA+ tag, whose occurrence follows a slash: 036L/01."""

    regex = r"[^/]+(?:/[0-9]{2,3}(?:-[0-9]{2,3})?)?"


register_converter(FieldConverter, "field")
