import org.hibernate.search.mapper.pojo.mapping.definition.annotation.*;

@Indexed
@TypeBinding(binder = @TypeBinderRef(type = FullNameBinder.class))
class Bound {}
