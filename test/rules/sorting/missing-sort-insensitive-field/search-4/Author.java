import org.hibernate.search.annotations.*;

@Indexed
class Author {
  @Field(analyze = Analyze.NO)
  String surname; // want: "surname" sorts by case

  @Field(analyze = Analyze.NO) String title;
  @Field(analyze = Analyze.NO) String name;
}
