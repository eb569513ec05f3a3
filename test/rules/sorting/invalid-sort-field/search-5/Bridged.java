import org.hibernate.search.annotations.*;

@Indexed
@ClassBridge(impl = EachTag.class)
class Bridged {}
