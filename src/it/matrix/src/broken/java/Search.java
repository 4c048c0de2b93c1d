/** Does not compile. */
class Search {
    Index index;
}
