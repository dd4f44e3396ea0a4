//! Tables in formats older than RFC 7940.
