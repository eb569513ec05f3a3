import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
class Derived extends com.library.Base {}
