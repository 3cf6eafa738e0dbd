namespace GraphStreams.Notebooks;

/// <summary>An exercise as the <c>grade</c> command sees it, whatever the type of its answer.</summary>
internal interface IGradable
{
    /// <summary>Checks an answer however long it takes: the caller limits the time, by ending the process.</summary>
    ExerciseResult Grade(Delegate answer, long seed);
}
