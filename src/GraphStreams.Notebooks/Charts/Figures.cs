using Microsoft.FSharp.Collections;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Plotly.NET.TraceObjects;

namespace GraphStreams.Notebooks;

/// <summary>Builds Plotly.NET's objects in the course's style. Keys are plotly.js attribute names.</summary>
internal static class Figures
{
    public static T With<T>(this T target, params ReadOnlySpan<(string Key, object? Value)> attributes)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (key, value) in attributes)
        {
            if (value is not null)
            {
                target.SetProperty(key, value);
            }
        }

        return target;
    }

    public static object? Get(this DynamicObj.DynamicObj source, string key) => source.TryGetPropertyValue(key)?.Value;

    /// <summary>plotly.js reads tags, entities and %{templates} in labels, so outside text goes through here.</summary>
    public static string Text(string text) =>
        text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("%{", "&#37;{");

    public static Trace Scatter(string name, string mode, IEnumerable<double?> xs, IEnumerable<double?> ys) =>
        new Trace2D("scatter").With(("name", Text(name)), ("mode", mode), ("x", xs.ToArray()), ("y", ys.ToArray()));

    public static Line Stroke(string colour, double width, string dash = "solid") =>
        new Line().With(("color", colour), ("width", width), ("dash", dash));

    public static Marker Dots(string colour, double size, string symbol) =>
        new Marker().With(("color", colour), ("size", size), ("symbol", symbol));

    public static LinearAxis Axis(string title, bool log = false) => new LinearAxis().With(
        ("title", new Title().With(("text", Text(title)), ("standoff", 8))), ("type", log ? "log" : "linear"),
        ("nticks", log ? 8 : null), ("tickformat", ",.7~g"),
        ("gridcolor", Palette.Grid), ("linecolor", Palette.Grey), ("showline", true),
        ("ticks", "outside"), ("tickcolor", Palette.Grey), ("zeroline", false), ("automargin", true));

    public static GenericChart Chart(IEnumerable<Trace> traces, LinearAxis x, LinearAxis y, int height = 420)
    {
        var layout = new Layout().With(
            ("xaxis", x), ("yaxis", y), ("height", height), ("showlegend", true), ("hovermode", "closest"),
            // plotly.js would shorten a long name after it was escaped, perhaps in the middle of an entity.
            ("hoverlabel", new Hoverlabel().With(("namelength", -1))),
            ("paper_bgcolor", Palette.Paper), ("plot_bgcolor", Palette.Paper),
            ("font", new Font().With(("family", "system-ui, sans-serif"), ("size", 13), ("color", Palette.Ink))),
            ("margin", new Margin().With(("l", 10), ("r", 14), ("t", 30), ("b", 10))),
            ("legend", new Legend().With(
                ("orientation", "h"), ("x", 0), ("y", 1.01), ("yanchor", "bottom"), ("traceorder", "normal"))));
        return GenericChart.setLayout(layout, GenericChart.ofTraceObjects(false, ListModule.OfSeq(traces)));
    }

    /// <summary>A copy with one more trace, so that a chart held in a variable can be extended in two ways.</summary>
    public static GenericChart Plus(this GenericChart chart, Trace trace) => GenericChart.setLayout(
        GenericChart.getLayout(chart),
        GenericChart.ofTraceObjects(false, ListModule.OfSeq(GenericChart.getTraces(chart).Append(trace))));

    /// <summary>A copy with some attributes of the layout replaced.</summary>
    public static GenericChart WithLayout(this GenericChart chart, params ReadOnlySpan<(string, object?)> attributes) =>
        GenericChart.setLayout(new Layout().CopyOf(GenericChart.getLayout(chart)).With(attributes), chart);

    public static T CopyOf<T>(this T target, DynamicObj.DynamicObj? source)
        where T : DynamicObj.DynamicObj =>
        target.With([.. source?.GetProperties(false).Select(pair => (pair.Key, (object?)pair.Value)) ?? []]);
}
