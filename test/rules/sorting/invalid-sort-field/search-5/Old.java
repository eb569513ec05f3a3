import org.hibernate.search.annotations.*;

@Indexed
class Old {
  @Field int year;
  @Field(index = Index.NO, store = Store.YES) String note;
}
