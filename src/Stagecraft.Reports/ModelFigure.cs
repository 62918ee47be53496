namespace Stagecraft.Reports;

/// <summary>A figure with the model that gave it.</summary>
/// <param name="Model">The model.</param>
/// <param name="Value">In the unit of its <see cref="ComparedQuantity"/>.</param>
public sealed record ModelFigure(FigureSource Model, double Value);
