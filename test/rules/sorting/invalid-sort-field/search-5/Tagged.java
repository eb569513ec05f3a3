import org.hibernate.search.annotations.*;

@Indexed
class Tagged {
  @Field @FieldBridge(impl = EachTag.class) String tag;
}
