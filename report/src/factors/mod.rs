//! Tables of factors, on any axes or in a published layout.
