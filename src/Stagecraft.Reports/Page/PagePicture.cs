namespace Stagecraft.Reports.Page;

/// <summary>A picture on the page.</summary>
/// <param name="Name">That of its file, without the extension.</param>
/// <param name="Title">Its caption.</param>
/// <param name="Markup">The SVG, in which all text is escaped.</param>
internal sealed record PagePicture(string Name, string Title, string Markup);
